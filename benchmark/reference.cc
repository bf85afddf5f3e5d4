// Three experiments as a plain ns-3 program, with none of Hearsay's code. ReferenceIT runs each as
// a scenario too, and compares how many datagrams arrive.

#include "ns3/command-line.h"
#include "ns3/double.h"
#include "ns3/inet-socket-address.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-address-helper.h"
#include "ns3/mobility-helper.h"
#include "ns3/neighbor-cache-helper.h"
#include "ns3/olsr-helper.h"
#include "ns3/simulator.h"
#include "ns3/string.h"
#include "ns3/traffic-control-helper.h"
#include "ns3/udp-socket-factory.h"
#include "ns3/uinteger.h"
#include "ns3/yans-wifi-helper.h"

#include <iostream>

using namespace ns3;

namespace
{

/// Nodes along a line, of which the first sends to the last, or to all.
struct Experiment
{
    uint32_t nodes{2};
    double spacing{50};
    std::string mode{"OfdmRate6Mbps"};
    uint32_t megahertz{0}; ///< of 802.11n; 0 is 802.11a
    double m{0};           ///< of Nakagami fading; 0 is none
    bool olsr{false};
    bool broadcast{false};
    uint32_t bytes{100};
    Time first{Seconds(1)};
    Time interval{MilliSeconds(10)};
    Time end{Seconds(11)};
};

NetDeviceContainer InstallRadios(const Experiment& experiment, const NodeContainer& nodes)
{
    YansWifiChannelHelper channel;
    channel.SetPropagationDelay("ns3::ConstantSpeedPropagationDelayModel");
    channel.AddPropagationLoss("ns3::LogDistancePropagationLossModel",
                               "Exponent",
                               DoubleValue(3),
                               "ReferenceLoss",
                               DoubleValue(46.68));
    if (experiment.m > 0)
    {
        const DoubleValue m(experiment.m);
        channel.AddPropagationLoss("ns3::NakagamiPropagationLossModel", "m0", m, "m1", m, "m2", m);
    }
    YansWifiPhyHelper phy;
    phy.SetChannel(channel.Create());
    phy.Set("TxPowerStart", DoubleValue(20));
    phy.Set("TxPowerEnd", DoubleValue(20));
    WifiHelper wifi;
    wifi.SetStandard(experiment.megahertz > 0 ? WIFI_STANDARD_80211n : WIFI_STANDARD_80211a);
    if (experiment.megahertz > 0)
    {
        phy.Set("ChannelSettings",
                StringValue("{0, " + std::to_string(experiment.megahertz) + ", BAND_5GHZ, 0}"));
    }
    const StringValue mode(experiment.mode);
    wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager",
                                 "DataMode",
                                 mode,
                                 "NonUnicastMode",
                                 mode);
    WifiMacHelper mac;
    mac.SetType("ns3::AdhocWifiMac");
    return wifi.Install(phy, mac, nodes);
}

Ipv4Address InstallInternet(const Experiment& experiment,
                            const NodeContainer& nodes,
                            const NetDeviceContainer& devices)
{
    InternetStackHelper internet;
    if (experiment.olsr)
    {
        internet.SetRoutingHelper(OlsrHelper());
    }
    internet.Install(nodes);
    const auto interfaces = Ipv4AddressHelper("10.0.0.0", "255.0.0.0").Assign(devices);
    // As in a scenario: no queue disc, and no ARP frames.
    TrafficControlHelper().Uninstall(devices);
    NeighborCacheHelper().PopulateNeighborCache();
    return experiment.broadcast ? Ipv4Address::GetBroadcast()
                                : interfaces.GetAddress(nodes.GetN() - 1);
}

} // namespace

int main(int argc, char* argv[])
{
    Experiment experiment;
    CommandLine arguments;
    arguments.AddValue("nodes", "Nodes", experiment.nodes);
    arguments.AddValue("spacing", "Between two, in metres", experiment.spacing);
    arguments.AddValue("mode", "Of all data", experiment.mode);
    arguments.AddValue("megahertz",
                       "The width of an 802.11n channel; 0 is 802.11a",
                       experiment.megahertz);
    arguments.AddValue("m", "Of Nakagami fading; 0 is none", experiment.m);
    arguments.AddValue("olsr", "Route with OLSR", experiment.olsr);
    arguments.AddValue("broadcast", "Send to all", experiment.broadcast);
    arguments.AddValue("bytes", "Of a datagram", experiment.bytes);
    arguments.AddValue("first", "The time of the first datagram", experiment.first);
    arguments.AddValue("interval", "Between two", experiment.interval);
    arguments.AddValue("end", "Of the run", experiment.end);
    arguments.Parse(argc, argv);

    NodeContainer nodes;
    nodes.Create(experiment.nodes);
    MobilityHelper mobility;
    mobility.SetPositionAllocator("ns3::GridPositionAllocator",
                                  "DeltaX",
                                  DoubleValue(experiment.spacing),
                                  "GridWidth",
                                  UintegerValue(experiment.nodes));
    mobility.Install(nodes);
    const InetSocketAddress to(InstallInternet(experiment, nodes, InstallRadios(experiment, nodes)),
                               9);

    uint64_t received = 0;
    const auto sink =
        Socket::CreateSocket(nodes.Get(experiment.nodes - 1), UdpSocketFactory::GetTypeId());
    sink->Bind(InetSocketAddress(Ipv4Address::GetAny(), to.GetPort()));
    sink->SetRecvCallback(Callback<void, Ptr<Socket>>(
        [&received](const Ptr<Socket>& socket) { received += socket->Recv() ? 1 : 0; }));
    const auto source = Socket::CreateSocket(nodes.Get(0), UdpSocketFactory::GetTypeId());
    source->SetAllowBroadcast(true);
    for (Time time = experiment.first; time < experiment.end; time += experiment.interval)
    {
        Simulator::Schedule(time,
                            [&]() { source->SendTo(Create<Packet>(experiment.bytes), 0, to); });
    }
    Simulator::Stop(experiment.end);
    Simulator::Run();
    std::cout << received << '\n';
    Simulator::Destroy();
}
