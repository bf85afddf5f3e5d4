// A server on an Ethernet, behind two access points that bridge it to their cells. The server and
// the clients have agents, and the access points have none.

#include "ns3/bridge-helper.h"
#include "ns3/core-module.h"
#include "ns3/csma-helper.h"
#include "ns3/hearsay-helper.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-address-helper.h"
#include "ns3/mobility-helper.h"
#include "ns3/ssid.h"
#include "ns3/yans-wifi-helper.h"

using namespace ns3;

namespace
{

/// Puts the clients round an access point, on a channel of their own, and returns their devices.
NetDeviceContainer BuildCell(const Ptr<NetDevice>& uplink, const NodeContainer& clients, double x)
{
    const Ptr<Node> accessPoint = uplink->GetNode();
    MobilityHelper mobility;
    mobility.SetPositionAllocator("ns3::UniformDiscPositionAllocator",
                                  "X",
                                  DoubleValue(x),
                                  "rho",
                                  DoubleValue(20));
    mobility.Install({accessPoint, clients});

    YansWifiPhyHelper phy;
    phy.SetChannel(YansWifiChannelHelper::Default().Create());
    WifiHelper wifi;
    wifi.SetStandard(WIFI_STANDARD_80211b);
    const StringValue rate("DsssRate2Mbps");
    wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager",
                                 "DataMode",
                                 rate,
                                 "NonUnicastMode",
                                 rate);
    WifiMacHelper mac;
    const SsidValue ssid(Ssid("campus"));
    mac.SetType("ns3::ApWifiMac", "Ssid", ssid);
    BridgeHelper().Install(accessPoint, {wifi.Install(phy, mac, accessPoint), uplink});
    mac.SetType("ns3::StaWifiMac", "Ssid", ssid);
    return wifi.Install(phy, mac, clients);
}

} // namespace

int main(int argc, char** argv)
{
    uint32_t perCell = 10;
    Time delay = MilliSeconds(1);
    CommandLine options(__FILE__);
    options.AddValue("clients", "How many clients each cell has", perCell);
    options.AddValue("delay", "The delay of the Ethernet", delay);
    options.Parse(argc, argv);

    const NodeContainer server(1);
    const NodeContainer accessPoints(2);
    MobilityHelper().Install(server);
    CsmaHelper ethernet;
    ethernet.SetChannelAttribute("DataRate", StringValue("100Mbps"));
    ethernet.SetChannelAttribute("Delay", TimeValue(delay));
    const NetDeviceContainer wired = ethernet.Install({server, accessPoints});
    Names::Add("backhaul", wired.Get(0)->GetChannel()); // the network's name for agents and results

    NodeContainer withAgents = server;
    NetDeviceContainer devices(wired.Get(0));
    for (uint32_t cell = 0; cell < accessPoints.GetN(); ++cell)
    {
        const NodeContainer clients(perCell);
        devices.Add(BuildCell(wired.Get(1 + cell), clients, 100.0 * cell - 50));
        withAgents.Add(clients);
    }
    InternetStackHelper internet;
    internet.SetIpv6StackInstall(false);
    internet.Install(withAgents);
    Ipv4AddressHelper("10.1.0.0", "255.255.0.0").Assign(devices);

    HearsayHelper().Install(withAgents); // the server comes first, as in the scenario's groups

    Simulator::Run();
    Simulator::Destroy();
    return 0;
}
