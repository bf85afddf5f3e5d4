// Java agents on a grid of 802.11g nodes that this program builds itself. Start the agents with
//
//   hearsay serve flooding --set groups.peers.count=25

#include "ns3/command-line.h"
#include "ns3/double.h"
#include "ns3/hearsay-helper.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-address-helper.h"
#include "ns3/mobility-helper.h"
#include "ns3/simulator.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"
#include "ns3/yans-wifi-helper.h"

#include <iostream>

using namespace ns3;

namespace
{

NodeContainer BuildGrid(uint32_t side, double spacing)
{
    NodeContainer nodes(side * side);
    MobilityHelper mobility;
    mobility.SetPositionAllocator("ns3::GridPositionAllocator",
                                  "GridWidth",
                                  UintegerValue(side),
                                  "DeltaX",
                                  DoubleValue(spacing),
                                  "DeltaY",
                                  DoubleValue(spacing));
    mobility.Install(nodes);

    WifiHelper wifi;
    wifi.SetStandard(WIFI_STANDARD_80211g);
    const StringValue mode("ErpOfdmRate6Mbps");
    wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager",
                                 "DataMode",
                                 mode,
                                 "NonUnicastMode",
                                 mode);
    YansWifiPhyHelper phy;
    phy.SetChannel(YansWifiChannelHelper::Default().Create());
    WifiMacHelper mac;
    mac.SetType("ns3::AdhocWifiMac");
    const NetDeviceContainer devices = wifi.Install(phy, mac, nodes);

    InternetStackHelper internet;
    internet.SetIpv6StackInstall(false);
    internet.Install(nodes);
    Ipv4AddressHelper("10.1.0.0", "255.255.0.0").Assign(devices);
    return nodes;
}

} // namespace

int main(int argc, char** argv)
{
    uint32_t side = 5;
    double spacing = 40;
    CommandLine options(__FILE__);
    options.AddValue("side", "Nodes along one side of the grid", side);
    options.AddValue("spacing", "Metres between neighbours", spacing);
    options.AddValue("address", "ns3::HearsayBridge::Address");
    options.AddValue("certificate", "ns3::HearsayBridge::Certificate");
    options.AddValue("patience", "ns3::HearsayBridge::Patience");
    options.AddValue("timeout", "ns3::HearsayBridge::Timeout");
    options.Parse(argc, argv);

    const NodeContainer nodes = BuildGrid(side, spacing);

    const HearsayHelper agents;
    const Ptr<HearsayBridge> bridge = agents.Install(nodes);

    uint64_t received = 0;
    bridge->TraceConnectWithoutContext(
        "Rx",
        Callback<void, uint32_t, uint32_t>([&received](uint32_t, uint32_t) { ++received; }));

    Simulator::Run();
    std::cout << "agents received " << received << " datagrams in "
              << bridge->GetDuration().GetSeconds() << " s\n";
    Simulator::Destroy();
    return 0;
}
