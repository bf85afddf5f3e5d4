// The network on which the agents run. Hearsay compiles this file whenever it has changed.

#include "ns3/core-module.h"
#include "ns3/hearsay-helper.h"
#include "ns3/internet-module.h"
#include "ns3/mobility-module.h"
#include "ns3/yans-wifi-helper.h"

using namespace ns3;

int main(int argc, char** argv)
{
    uint32_t count = 30;
    double side = 500;
    double range = 115;
    CommandLine options(__FILE__);
    options.AddValue("nodes", "How many nodes there are", count);
    options.AddValue("side", "The side of their square, in metres", side);
    options.AddValue("range", "How far a frame carries, in metres", range);
    options.Parse(argc, argv); // this reads the scenario's program.args

    const NodeContainer nodes(count);
    const StringValue anywhere("ns3::UniformRandomVariable[Max=" + std::to_string(side) + "]");
    const auto places =
        CreateObjectWithAttributes<RandomRectanglePositionAllocator>("X", anywhere, "Y", anywhere);
    MobilityHelper mobility;
    mobility.SetPositionAllocator(places);
    mobility.SetMobilityModel("ns3::RandomWaypointMobilityModel",
                              "Speed",
                              StringValue("ns3::UniformRandomVariable[Min=0.5|Max=1.5]"),
                              "PositionAllocator",
                              PointerValue(places));
    mobility.Install(nodes);

    YansWifiChannelHelper channel;
    channel.SetPropagationDelay("ns3::ConstantSpeedPropagationDelayModel");
    channel.AddPropagationLoss("ns3::RangePropagationLossModel", "MaxRange", DoubleValue(range));
    YansWifiPhyHelper phy;
    phy.SetChannel(channel.Create());
    WifiHelper wifi;
    wifi.SetStandard(WIFI_STANDARD_80211b);
    const StringValue rate("DsssRate2Mbps");
    wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager",
                                 "DataMode",
                                 rate,
                                 "NonUnicastMode",
                                 rate);
    WifiMacHelper mac;
    mac.SetType("ns3::AdhocWifiMac");
    const NetDeviceContainer devices = wifi.Install(phy, mac, nodes);

    InternetStackHelper internet;
    internet.SetIpv6StackInstall(false);
    internet.Install(nodes);
    const auto addresses = Ipv4AddressHelper("10.1.0.0", "255.255.0.0").Assign(devices);
    NeighborCacheHelper().PopulateNeighborCache(addresses); // or ARP loses the start of a burst

    // This becomes the metric program.gap_m. Report any number of your own in the same way.
    HearsayHelper::Measure("gap_m", [nodes]() {
        return std::sqrt(
            MobilityHelper::GetDistanceSquaredBetween(nodes.Get(0), nodes.Get(nodes.GetN() - 1)));
    });
    HearsayHelper().Install(nodes);

    Simulator::Run(); // returns at the end of the scenario
    Simulator::Destroy();
    return 0;
}
