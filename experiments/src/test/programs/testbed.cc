// The researcher's own ns-3 program of the integration tests, with many networks and many faults.

#include "ns3/aodv-helper.h"
#include "ns3/applications-module.h"
#include "ns3/bridge-helper.h"
#include "ns3/core-module.h"
#include "ns3/csma-helper.h"
#include "ns3/hearsay-helper.h"
#include "ns3/internet-module.h"
#include "ns3/mobility-module.h"
#include "ns3/multi-model-spectrum-channel.h"
#include "ns3/spectrum-wifi-helper.h"
#include "ns3/ssid.h"
#include "ns3/yans-wifi-helper.h"

#include <csignal>
#include <unistd.h>

using namespace ns3;

namespace
{

class Testbed
{
  public:
    explicit Testbed(CommandLine& options)
    {
        options.AddValue("layout", "line, crowd, pairs, wire, routed, dual or cells", m_layout);
        options.AddValue("nodes", "With agents", m_count);
        options.AddValue("spacing", "In metres", m_spacing);
        options.AddValue("range", "In metres", m_range);
        options.AddValue("speed", "Of a crowd", m_speed);
        options.AddValue("standard", "b, g or n", m_standard);
        options.AddValue("spectrum", "In place of Yans", m_spectrum);
        options.AddValue("aodv", "In place of static routes", m_aodv);
        options.AddValue("arp", "In place of a full table", m_arp);
        options.AddValue("beacons",
                         "Of a further node without an agent, which also echoes",
                         m_beacons);
    }

    /// Returns the nodes for agents.
    NodeContainer Build()
    {
        const NodeContainer nodes(m_count);
        const NodeContainer all(nodes, NodeContainer(m_beacons > 0 ? 1 : 0));
        Place(all);
        InternetStackHelper internet;
        internet.SetIpv6StackInstall(false);
        if (m_aodv)
        {
            internet.SetRoutingHelper(AodvHelper());
        }
        internet.Install(all);
        Connect(all, internet);
        if (m_beacons > 0)
        {
            AddApplications(all.Get(m_count));
        }
        return nodes;
    }

  private:
    void Place(const NodeContainer& nodes) const
    {
        MobilityHelper mobility;
        const auto row = CreateObject<ListPositionAllocator>();
        for (uint32_t i = 0; i < nodes.GetN(); ++i)
        {
            const uint32_t pair = i / 2;
            row->Add(Vector(m_layout == "pairs" ? pair * 1000.0 + i % 2 * m_spacing : i * m_spacing,
                            0,
                            0));
        }
        mobility.SetPositionAllocator(row);
        if (m_layout == "crowd")
        {
            const StringValue anywhere("ns3::UniformRandomVariable[Max=" +
                                       std::to_string(m_spacing * std::sqrt(m_count)) + "]");
            const auto places =
                CreateObjectWithAttributes<RandomRectanglePositionAllocator>("X",
                                                                             anywhere,
                                                                             "Y",
                                                                             anywhere);
            mobility.SetPositionAllocator(places);
            mobility.SetMobilityModel("ns3::RandomWaypointMobilityModel",
                                      "Speed",
                                      StringValue("ns3::ConstantRandomVariable[Constant=" +
                                                  std::to_string(m_speed) + "]"),
                                      "PositionAllocator",
                                      PointerValue(places));
        }
        mobility.Install(nodes);
    }

    void Connect(const NodeContainer& nodes, const InternetStackHelper& internet)
    {
        NodeContainer first;
        NodeContainer second;
        for (uint32_t i = 0; i < nodes.GetN(); ++i)
        {
            (2 * i < nodes.GetN() ? first : second).Add(nodes.Get(i));
        }
        if (m_layout == "wire")
        {
            Number(CsmaHelper().Install(nodes));
        }
        else if (m_layout == "routed")
        {
            const NodeContainer router(1);
            internet.Install(router);
            Number(CsmaHelper().Install({first, router}));
            Number(CsmaHelper().Install({second, router}));
            Ipv4GlobalRoutingHelper::PopulateRoutingTables();
        }
        else if (m_layout == "cells")
        {
            Number(Cells(nodes));
        }
        else
        {
            Number(Radios(nodes, nullptr));
        }
        if (m_layout == "dual")
        {
            Number(CsmaHelper().Install({nodes.Get(0), nodes.Get(m_count - 1)}));
        }
        if (m_layout == "pairs")
        {
            const NetDeviceContainer side = Radios(nodes, nullptr);
            Names::Add("side", side.Get(0)->GetChannel());
            Number(side);
        }
    }

    /// The first node is on a wire, and the others take turns at two access points on it.
    NetDeviceContainer Cells(const NodeContainer& nodes) const
    {
        const NodeContainer points(2);
        MobilityHelper().Install(points);
        const NetDeviceContainer wire = CsmaHelper().Install({nodes.Get(0), points});
        NetDeviceContainer devices(wire.Get(0));
        for (uint32_t cell = 0; cell < points.GetN(); ++cell)
        {
            NodeContainer stations;
            for (uint32_t i = 1 + cell; i < nodes.GetN(); i += points.GetN())
            {
                stations.Add(nodes.Get(i));
            }
            devices.Add(Radios(stations, wire.Get(1 + cell)));
        }
        return devices;
    }

    /// With an uplink, its node is their access point.
    NetDeviceContainer Radios(const NodeContainer& nodes, const Ptr<NetDevice>& uplink) const
    {
        const auto loss =
            CreateObjectWithAttributes<RangePropagationLossModel>("MaxRange", DoubleValue(m_range));
        const auto delay = CreateObject<ConstantSpeedPropagationDelayModel>();
        YansWifiPhyHelper yans;
        SpectrumWifiPhyHelper spectrum;
        if (m_spectrum)
        {
            const auto channel = CreateObject<MultiModelSpectrumChannel>();
            channel->AddPropagationLossModel(loss);
            channel->SetPropagationDelayModel(delay);
            spectrum.SetChannel(channel);
        }
        else
        {
            const auto channel = CreateObject<YansWifiChannel>();
            channel->SetPropagationLossModel(loss);
            channel->SetPropagationDelayModel(delay);
            yans.SetChannel(channel);
        }
        const WifiPhyHelper& phy = m_spectrum ? static_cast<WifiPhyHelper&>(spectrum) : yans;
        const std::map<std::string, std::pair<WifiStandard, std::string>> standards{
            {"b", {WIFI_STANDARD_80211b, "DsssRate2Mbps"}},
            {"g", {WIFI_STANDARD_80211g, "ErpOfdmRate12Mbps"}},
            {"n", {WIFI_STANDARD_80211n, "HtMcs2"}}};
        const auto& [standard, mode] = standards.at(m_standard);
        WifiHelper wifi;
        wifi.SetStandard(standard);
        wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager",
                                     "DataMode",
                                     StringValue(mode),
                                     "NonUnicastMode",
                                     StringValue(mode));
        WifiMacHelper mac;
        mac.SetType("ns3::AdhocWifiMac");
        if (uplink)
        {
            mac.SetType("ns3::ApWifiMac", "Ssid", SsidValue(Ssid("cell")));
            BridgeHelper().Install(uplink->GetNode(),
                                   {wifi.Install(phy, mac, uplink->GetNode()), uplink});
            mac.SetType("ns3::StaWifiMac", "Ssid", SsidValue(Ssid("cell")));
        }
        return wifi.Install(phy, mac, nodes);
    }

    void Number(const NetDeviceContainer& devices)
    {
        const Ipv4InterfaceContainer interfaces = m_addresses.Assign(devices);
        if (!m_arp && m_layout != "cells") // the helper knows no bridges
        {
            NeighborCacheHelper().PopulateNeighborCache(interfaces);
        }
        m_addresses.NewNetwork();
    }

    void AddApplications(const Ptr<Node>& node) const
    {
        UdpEchoServerHelper(7).Install(node);
        UdpClientHelper beacons(Ipv4Address::GetBroadcast(), 5000);
        beacons.SetAttribute("MaxPackets", UintegerValue(m_beacons));
        beacons.SetAttribute("Interval", TimeValue(MilliSeconds(130)));
        beacons.Install(NodeContainer(node)).Start(MilliSeconds(50));
    }

    std::string m_layout{"line"};
    uint32_t m_count{4};
    double m_spacing{50};
    double m_range{115};
    double m_speed{1};
    std::string m_standard{"b"};
    bool m_spectrum{false};
    bool m_aodv{false};
    bool m_arp{false};
    uint32_t m_beacons{0};
    Ipv4AddressHelper m_addresses{"10.1.0.0", "255.255.0.0"};
};

/// Leaves a child behind too, and says which processes these are.
[[noreturn]] void Hang()
{
    if (const pid_t child = fork(); child != 0)
    {
        std::cout << "hanging as " << getpid() << " and " << child << std::endl;
    }
    while (true)
    {
        pause();
    }
}

void Crash()
{
    std::cout << "last words" << std::endl;
    std::raise(SIGSEGV);
}

void Misbehave(const std::string& fault, const std::string& when)
{
    if (fault == "hang" + when)
    {
        Hang();
    }
    if (fault == "crash" + when)
    {
        Crash();
    }
}

} // namespace

int main(int argc, char** argv)
{
    CommandLine options(__FILE__);
    Testbed testbed(options);
    std::string fault;
    std::string text;
    options.AddValue("fault", "What goes wrong", fault);
    options.AddValue("showText", "Is printed as it was given", text);
    if (std::getenv("TESTBED_IGNORES_ARGUMENTS") == nullptr)
    {
        options.Parse(argc, argv);
    }
    for (int i = 1; !text.empty() && i < argc; ++i)
    {
        std::cout << "word " << argv[i] << '\n';
    }
    if (fault == "fixed-run")
    {
        RngSeedManager::SetRun(77);
    }
    const NodeContainer nodes = testbed.Build();
    Misbehave(fault, "-before");
    if (fault == "no-agents")
    {
        std::cout << "last words\n";
        return 0;
    }
    const HearsayHelper agents;
    HearsayHelper::Measure("draw", [draw = CreateObject<UniformRandomVariable>()->GetValue()]() {
        return draw;
    });
    agents.Install(nodes);
    HearsayHelper::Measure(fault == "measure-twice" ? "draw" : "end_s",
                           []() { return Simulator::Now().GetSeconds(); });
    HearsayHelper::Measure("nothing", []() { return std::nan(""); });
    Simulator::Schedule(Seconds(1), &Misbehave, fault, std::string());
    if (fault == "stop")
    {
        Simulator::Stop(Seconds(1));
    }
    Simulator::Run();
    Misbehave(fault, "-after");
    Simulator::Destroy();
    return 0;
}
