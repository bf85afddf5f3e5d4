// Walkers with agents on ad hoc 802.11b, as in the scenario pdi-file-sharing, but with ns-3's own
// mobility model. A camera without an agent streams in their midst, and FlowMonitor measures that.

#include "ns3/applications-module.h"
#include "ns3/core-module.h"
#include "ns3/flow-monitor-helper.h"
#include "ns3/hearsay-helper.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-address-helper.h"
#include "ns3/mobility-helper.h"
#include "ns3/position-allocator.h"
#include "ns3/yans-wifi-helper.h"

using namespace ns3;

namespace
{

void Walk(const NodeContainer& walkers, double side)
{
    const StringValue anywhere("ns3::UniformRandomVariable[Max=" + std::to_string(side) + "]");
    const auto places =
        CreateObjectWithAttributes<RandomRectanglePositionAllocator>("X", anywhere, "Y", anywhere);
    MobilityHelper mobility;
    mobility.SetPositionAllocator(places);
    mobility.SetMobilityModel("ns3::RandomWaypointMobilityModel",
                              "Speed",
                              StringValue("ns3::UniformRandomVariable[Min=0.001|Max=1.5]"),
                              "Pause",
                              StringValue("ns3::ConstantRandomVariable[Constant=50]"),
                              "PositionAllocator",
                              PointerValue(places));
    mobility.Install(walkers);
}

void StandInTheMiddle(const NodeContainer& pair, double side)
{
    const auto places = CreateObject<ListPositionAllocator>();
    places->Add(Vector(side / 2, side / 2, 0));
    places->Add(Vector(side / 2 + 20, side / 2, 0));
    MobilityHelper mobility;
    mobility.SetPositionAllocator(places);
    mobility.Install(pair);
}

Ipv4InterfaceContainer ConnectAdHoc(const NodeContainer& nodes, double range)
{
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
    return Ipv4AddressHelper("10.1.0.0", "255.255.0.0").Assign(devices);
}

void Stream(const NodeContainer& pair, Ipv4Address to, double packetsPerSecond)
{
    constexpr uint16_t PORT = 5004;
    UdpServerHelper(PORT).Install(pair.Get(1));
    UdpClientHelper camera(to, PORT);
    camera.SetAttribute("Interval", TimeValue(Seconds(1 / packetsPerSecond)));
    camera.SetAttribute("MaxPackets", UintegerValue(UINT32_MAX));
    camera.Install(NodeContainer(pair.Get(0)));
}

/// The one flow that there is.
FlowMonitor::FlowStats StreamOf(const FlowMonitor& monitor)
{
    const auto& flows = monitor.GetFlowStats();
    return flows.empty() ? FlowMonitor::FlowStats{} : flows.begin()->second;
}

} // namespace

int main(int argc, char** argv)
{
    uint32_t nodes = 80;
    double side = 1000;
    double range = 115;
    double camera = 1;
    CommandLine options(__FILE__);
    options.AddValue("nodes", "How many walkers there are", nodes);
    options.AddValue("side", "The side of their square, in metres", side);
    options.AddValue("range", "How far a frame carries, in metres", range);
    options.AddValue("camera", "The camera's packets a second, or 0", camera);
    options.Parse(argc, argv);

    const NodeContainer walkers(nodes);
    const NodeContainer pair(2);
    Walk(walkers, side);
    StandInTheMiddle(pair, side);
    const Ipv4InterfaceContainer addresses = ConnectAdHoc({walkers, pair}, range);
    if (camera > 0)
    {
        Stream(pair, addresses.GetAddress(nodes + 1), camera);
    }
    FlowMonitorHelper flows;
    const Ptr<FlowMonitor> monitor = flows.Install(pair);

    HearsayHelper::Measure("camera_delivery_rate", [monitor]() {
        const FlowMonitor::FlowStats stream = StreamOf(*monitor);
        return static_cast<double>(stream.rxPackets) / stream.txPackets;
    });
    HearsayHelper::Measure("camera_delay_s", [monitor]() {
        const FlowMonitor::FlowStats stream = StreamOf(*monitor);
        return stream.delaySum.GetSeconds() / stream.rxPackets;
    });
    HearsayHelper().Install(walkers);

    Simulator::Run();
    Simulator::Destroy();
    return 0;
}
