// The benchmark's experiment as a plain ns-3 program: every 10 s each node floods 100 bytes for
// four hops. Gossip.java is the same protocol. To get the same frames, this program takes its
// movement and the numbers of its random streams from the module.
//
// With --tuned it also takes the module's channel and scheduler and skips the IP stack, which
// leaves only Java and the bridge as the difference from a Hearsay run.

#include "helper/hearsay-wifi-installer.h"
#include "model/cosim/hearsay-scheduler.h"
#include "model/mobility/hearsay-paths.h"

#include "ns3/command-line.h"
#include "ns3/config.h"
#include "ns3/double.h"
#include "ns3/inet-socket-address.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-address-helper.h"
#include "ns3/ipv4-header.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/simulator.h"
#include "ns3/string.h"
#include "ns3/udp-header.h"
#include "ns3/udp-socket-factory.h"
#include "ns3/wifi-psdu.h"
#include "ns3/yans-wifi-helper.h"

#include <array>
#include <cstring>
#include <deque>
#include <iostream>
#include <unordered_map>

using namespace ns3;
namespace tuning = ns3::hearsay;

namespace
{

constexpr uint64_t PERIOD_NS = 10'000'000'000;
constexpr uint64_t JITTER_NS = 10'000'000;
constexpr uint64_t REACTION_NS = 100'000;
constexpr uint32_t HOPS = 4;
constexpr uint32_t BYTES = 100;
constexpr uint32_t HEADER_BYTES = 28;
constexpr uint16_t PORT = 7400;
constexpr double RANGE = 115;
constexpr double POWER_DBM = 10;
constexpr int64_t STREAMS_PER_NODE = 64;
constexpr int64_t RADIO_STREAM = 32;

struct Rumour
{
    uint32_t origin;
    uint32_t sequence;
    uint32_t hopsLeft;
};

struct Totals
{
    uint64_t sent{0};
    uint64_t received{0};
    uint64_t checksum{0};
};

uint64_t Mix(uint64_t a, uint64_t b, uint64_t c)
{
    uint64_t bits = (a * 1'000'003 + b) * 1'000'003 + c + 0x9e3779b97f4a7c15;
    bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111eb;
    return (bits ^ (bits >> 31U)) >> 1U;
}

class Gossip
{
  public:
    Gossip(Ptr<NetDevice> device, bool tuned, Totals& totals)
        : m_device(device),
          m_id(device->GetNode()->GetId()),
          m_totals(totals)
    {
        if (tuned)
        {
            device->SetReceiveCallback(MakeCallback(&Gossip::ReadDevice, this));
        }
        else
        {
            m_socket = Socket::CreateSocket(device->GetNode(), UdpSocketFactory::GetTypeId());
            m_socket->Bind(InetSocketAddress(Ipv4Address::GetAny(), PORT));
            m_socket->SetAllowBroadcast(true);
            m_socket->SetRecvCallback(MakeCallback(&Gossip::ReadSocket, this));
        }
        Simulator::Schedule(NanoSeconds(Mix(m_id, 0, 0) % PERIOD_NS + REACTION_NS),
                            &Gossip::Originate,
                            this);
    }

  private:
    void Originate()
    {
        Send({m_id, ++m_latest[m_id], HOPS - 1});
        Simulator::Schedule(NanoSeconds(PERIOD_NS), &Gossip::Originate, this);
    }

    void Send(Rumour rumour)
    {
        const auto packet =
            Create<Packet>(reinterpret_cast<const uint8_t*>(&rumour), sizeof(rumour));
        packet->AddPaddingAtEnd(BYTES - sizeof(rumour));
        if (m_socket)
        {
            m_socket->SendTo(packet, 0, InetSocketAddress(Ipv4Address::GetBroadcast(), PORT));
            return;
        }
        packet->AddHeader(UdpHeader());
        packet->AddHeader(Ipv4Header());
        m_device->Send(packet, m_device->GetBroadcast(), Ipv4L3Protocol::PROT_NUMBER);
    }

    void ReadSocket(Ptr<Socket> socket)
    {
        while (const Ptr<Packet> packet = socket->Recv())
        {
            Receive(*packet, 0);
        }
    }

    bool ReadDevice(Ptr<NetDevice> /*device*/,
                    Ptr<const Packet> packet,
                    uint16_t /*protocol*/,
                    const Address& /*from*/)
    {
        Receive(*packet, HEADER_BYTES);
        return true;
    }

    void Receive(const Packet& packet, uint32_t offset)
    {
        std::array<uint8_t, HEADER_BYTES + sizeof(Rumour)> bytes{};
        packet.CopyData(bytes.data(), bytes.size());
        Rumour rumour{};
        std::memcpy(&rumour, &bytes.at(offset), sizeof(rumour));
        ++m_totals.received;
        m_totals.checksum += Mix(Simulator::Now().GetNanoSeconds(), m_id, rumour.origin) & 0xffffU;
        uint32_t& latest = m_latest[rumour.origin];
        if (rumour.sequence <= latest)
        {
            return;
        }
        latest = rumour.sequence;
        if (rumour.hopsLeft-- > 0)
        {
            const uint64_t jitter = Mix(m_id, rumour.origin, rumour.sequence) % JITTER_NS;
            Simulator::Schedule(NanoSeconds(REACTION_NS + jitter), &Gossip::Send, this, rumour);
        }
    }

    Ptr<NetDevice> m_device;
    Ptr<Socket> m_socket;
    uint32_t m_id;
    Totals& m_totals;
    std::unordered_map<uint32_t, uint32_t> m_latest; ///< sequence numbers, by origin
};

void Walk(const NodeContainer& nodes, const tuning::Space& space)
{
    tuning::pb::Group group;
    tuning::pb::Pace& pace = *group.mutable_random_waypoint()->mutable_pace();
    pace.set_max_speed(1.5);
    pace.set_min_pause(Seconds(50).GetNanoSeconds());
    pace.set_max_pause(pace.min_pause());
    for (uint32_t id = 0; id < nodes.GetN(); ++id)
    {
        const auto mobility = CreateObject<tuning::PathMobilityModel>();
        mobility->Follow(tuning::MakePath(group, space, {id, 0, id * STREAMS_PER_NODE, 0}));
        nodes.Get(id)->AggregateObject(mobility);
    }
}

void InstallStock(const NodeContainer& nodes)
{
    YansWifiChannelHelper channel;
    channel.SetPropagationDelay("ns3::ConstantSpeedPropagationDelayModel");
    channel.AddPropagationLoss("ns3::RangePropagationLossModel", "MaxRange", DoubleValue(RANGE));
    YansWifiPhyHelper phy;
    phy.SetChannel(channel.Create());
    phy.Set("TxPowerStart", DoubleValue(POWER_DBM));
    phy.Set("TxPowerEnd", DoubleValue(POWER_DBM));
    WifiHelper wifi;
    wifi.SetStandard(WIFI_STANDARD_80211b);
    const StringValue mode("DsssRate2Mbps");
    wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager",
                                 "DataMode",
                                 mode,
                                 "NonUnicastMode",
                                 mode);
    WifiMacHelper mac;
    mac.SetType("ns3::AdhocWifiMac");
    const NetDeviceContainer devices = wifi.Install(phy, mac, nodes);
    for (uint32_t id = 0; id < nodes.GetN(); ++id)
    {
        wifi.AssignStreams(devices.Get(id), id * STREAMS_PER_NODE + RADIO_STREAM);
    }
    InternetStackHelper().Install(nodes);
    Ipv4AddressHelper("10.0.0.0", "255.0.0.0").Assign(devices);
}

tuning::pb::Scenario TunedScenario()
{
    tuning::pb::Scenario scenario;
    tuning::pb::Radio& radio = *scenario.add_networks()->mutable_radio();
    radio.set_indexed(true);
    radio.set_has_reach(true);
    radio.set_range(RANGE);
    radio.set_standard("802.11b");
    radio.set_wifi_mode("DsssRate2Mbps");
    radio.set_propagation("disk");
    radio.set_tx_power_dbm(POWER_DBM);
    return scenario;
}

} // namespace

int main(int argc, char* argv[])
{
    uint32_t count = 100;
    double side = 1000;
    double seconds = 60;
    bool tuned = false;
    CommandLine arguments;
    arguments.AddValue("nodes", "Nodes", count);
    arguments.AddValue("side", "Of the square, in metres", side);
    arguments.AddValue("seconds", "Simulated time", seconds);
    arguments.AddValue("tuned", "Use the module's channel, scheduler and short path", tuned);
    arguments.Parse(argc, argv);
    if (tuned)
    {
        Config::SetGlobal("SchedulerType", TypeIdValue(tuning::PurgingScheduler::GetTypeId()));
    }
    Simulator::Stop(Seconds(seconds));

    NodeContainer nodes;
    nodes.Create(count);
    const tuning::Space space{side, side, false};
    Walk(nodes, space);
    const tuning::pb::Scenario scenario = TunedScenario();
    std::optional<tuning::WifiInstaller> wifi;
    if (tuned)
    {
        wifi.emplace(scenario, scenario.networks(0), space, 0, nullptr);
        for (uint32_t id = 0; id < count; ++id)
        {
            wifi->Install(nodes.Get(id), {}, id * STREAMS_PER_NODE + RADIO_STREAM);
        }
    }
    else
    {
        InstallStock(nodes);
    }

    Totals totals;
    std::deque<Gossip> agents;
    for (uint32_t id = 0; id < count; ++id)
    {
        agents.emplace_back(nodes.Get(id)->GetDevice(0), tuned, totals);
    }
    Config::ConnectWithoutContext("/NodeList/*/DeviceList/0/Phy/PhyTxPsduBegin",
                                  Callback<void, WifiConstPsduMap, WifiTxVector, double>(
                                      [&totals](auto&&...) { ++totals.sent; }));
    Simulator::Run();
    std::cout << "\"frames_sent\": " << totals.sent << "\n\"frames_received\": " << totals.received
              << "\n\"checksum\": " << totals.checksum << '\n';
    Simulator::Destroy();
}
