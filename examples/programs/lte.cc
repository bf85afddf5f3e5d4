// Phones with agents on ns-3's LTE. Behind its core network, ns-3's own echo server answers them
// at 1.0.0.2, port 7.

#include "ns3/applications-module.h"
#include "ns3/core-module.h"
#include "ns3/hearsay-helper.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-address-helper.h"
#include "ns3/ipv4-static-routing-helper.h"
#include "ns3/lte-helper.h"
#include "ns3/mobility-helper.h"
#include "ns3/point-to-point-epc-helper.h"
#include "ns3/point-to-point-helper.h"

using namespace ns3;

namespace
{

constexpr uint32_t FIRST_INTERFACE = 1;

Ptr<Ipv4StaticRouting> RoutesOf(const Ptr<Node>& node)
{
    return Ipv4StaticRoutingHelper().GetStaticRouting(node->GetObject<Ipv4>());
}

Ptr<Application> AddEchoServer(const Ptr<Node>& gateway, Time delay)
{
    const auto server = CreateObject<Node>();
    InternetStackHelper().Install(server);
    PointToPointHelper internet;
    internet.SetDeviceAttribute("DataRate", StringValue("1Gbps"));
    internet.SetChannelAttribute("Delay", TimeValue(delay));
    const Ipv4InterfaceContainer ends =
        Ipv4AddressHelper("1.0.0.0", "255.0.0.0").Assign(internet.Install(gateway, server));
    RoutesOf(server)->SetDefaultRoute(ends.GetAddress(0), FIRST_INTERFACE);
    return UdpEchoServerHelper(7).Install(server).Get(0);
}

} // namespace

int main(int argc, char** argv)
{
    uint32_t count = 3;
    Time delay = MilliSeconds(10);
    CommandLine options(__FILE__);
    options.AddValue("phones", "How many phones there are", count);
    options.AddValue("delay", "From the core network to the server", delay);
    options.Parse(argc, argv);

    const auto lte = CreateObject<LteHelper>();
    const auto core = CreateObject<PointToPointEpcHelper>();
    lte->SetEpcHelper(core);
    const Ptr<Application> server = AddEchoServer(core->GetPgwNode(), delay);

    const NodeContainer mast(1);
    const NodeContainer phones(count);
    MobilityHelper mobility;
    mobility.SetPositionAllocator("ns3::UniformDiscPositionAllocator", "rho", DoubleValue(300));
    mobility.Install({mast, phones});
    const NetDeviceContainer cell = lte->InstallEnbDevice(mast);
    const NetDeviceContainer modems = lte->InstallUeDevice(phones);
    InternetStackHelper().Install(phones);
    core->AssignUeIpv4Address(modems);
    for (uint32_t i = 0; i < count; ++i)
    {
        RoutesOf(phones.Get(i))
            ->SetDefaultRoute(core->GetUeDefaultGatewayAddress(), FIRST_INTERFACE);
    }
    lte->Attach(modems, cell.Get(0));

    double requests = 0;
    server->TraceConnectWithoutContext(
        "Rx",
        Callback<void, Ptr<const Packet>>([&requests](const Ptr<const Packet>&) { ++requests; }));
    HearsayHelper::Measure("requests", [&requests]() { return requests; });
    HearsayHelper().Install(phones);

    Simulator::Run();
    Simulator::Destroy();
    return 0;
}
