#include "hearsay-scenario-network.h"

#include "../model/radio/hearsay-ideal-radio.h"
#include "hearsay-attributes.h"
#include "hearsay-wifi-radio.h"

#include "ns3/ipv4-interface.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/ipv4-static-routing-helper.h"
#include "ns3/trace-helper.h"

namespace ns3::hearsay
{
namespace
{

// Every random stream has a fixed number, by node and purpose, so that a change to one part of a
// scenario leaves the draws of the others alone.
enum Purpose : int64_t
{
    MOVEMENT = 0,
    INTERNET = 1,
    ROUTING = 16,
    RADIO = 32,
    STREAMS_PER_NODE = RADIO + Radio::STREAMS,
};

constexpr int64_t PROPAGATION_STREAM = int64_t{1} << 40;

int64_t StreamOf(uint32_t node, Purpose purpose)
{
    return node * STREAMS_PER_NODE + purpose;
}

int64_t StreamOfGroup(int group)
{
    return PROPAGATION_STREAM + (int64_t{group} + 1) * (int64_t{1} << 24);
}

/// Node 0 is 10.0.0.1.
constexpr uint32_t FIRST_ADDRESS = 0x0a000001;

} // namespace

ScenarioNetwork::ScenarioNetwork(Session& session)
    : m_session(session),
      m_scenario(session.GetScenario()),
      m_space{m_scenario.area().width(), m_scenario.area().height(), m_scenario.area().torus()}
{
    const pb::Radio& radio = m_scenario.radio();
    if (!m_scenario.pcap_path().empty())
    {
        m_capture = std::make_unique<Capture>(m_scenario.pcap_path(),
                                              radio.wifi() ? PcapHelper::DLT_IEEE802_11
                                                           : PcapHelper::DLT_RAW);
    }
    Tally& tally = session.GetTally();
    m_radio = radio.wifi()
                  ? MakeWifiRadio(m_scenario, m_space, PROPAGATION_STREAM, tally, m_capture.get())
                  : MakeIdealRadio(radio, m_space, tally, m_capture.get());
    m_internet.SetIpv6StackInstall(false);
    if (radio.aodv())
    {
        m_internet.SetRoutingHelper(m_aodv);
    }
    else
    {
        m_internet.SetRoutingHelper(Ipv4StaticRoutingHelper());
    }
    if (!radio.dynamic_arp())
    {
        m_addressTable = CreateObject<ArpCache>();
    }
    for (int group = 0; group < m_scenario.groups_size(); ++group)
    {
        for (uint32_t index = 0; index < m_scenario.groups(group).count(); ++index)
        {
            AddNode(group, index);
        }
        if (m_scenario.groups(group).has_random_placement())
        {
            m_placements.push_back({group, Dice(StreamOfGroup(group)), Time()});
        }
    }
    Simulator::Schedule(NanoSeconds(m_scenario.warmup()), &ScenarioNetwork::EndWarmup, this);
}

void ScenarioNetwork::AddNode(int group, uint32_t index)
{
    const auto id = static_cast<uint32_t>(m_members.size());
    const pb::Group& settings = m_scenario.groups(group);
    const auto node = CreateObject<Node>();
    const auto mobility = CreateObject<PathMobilityModel>();
    const Traveller traveller{index,
                              Simulator::Now().GetNanoSeconds(),
                              StreamOf(id, MOVEMENT),
                              StreamOfGroup(group)};
    mobility->Follow(MakePath(settings, m_space, traveller));
    node->AggregateObject(mobility);
    Member& member = m_members.emplace_back(Member{group, index, mobility, std::nullopt});

    const Ptr<NetDevice> device =
        m_radio->Install(node, settings.access_point(), StreamOf(id, RADIO));
    InstallInternet(device, id);
    if (m_scenario.has_energy())
    {
        member.energy.emplace(node, m_scenario.energy(), NanoSeconds(m_scenario.duration()));
        member.energy->SetRunning(m_warm);
        m_radio->Meter(id, member.energy->Model());
    }
    m_session.Add(node);

    const pb::Radio& radio = m_scenario.radio();
    const bool shortPath = radio.indexed() && !radio.aodv() && !radio.dynamic_arp();
    // The ideal radio serves all receivers in one event, which Node's own path does not allow.
    if (shortPath || !radio.wifi())
    {
        m_session.GetDatagrams().Tap(id, device, shortPath);
    }
}

// By hand, as Ipv4AddressHelper would add a queue disc that nothing uses.
void ScenarioNetwork::InstallInternet(Ptr<NetDevice> device, uint32_t id)
{
    const Ptr<Node> node = device->GetNode();
    m_internet.Install(node);
    m_internet.AssignStreams(node, StreamOf(id, INTERNET));
    if (m_scenario.radio().aodv())
    {
        m_aodv.AssignStreams(node, StreamOf(id, ROUTING));
    }
    const auto ip = node->GetObject<Ipv4L3Protocol>();
    const uint32_t interface = ip->AddInterface(device);
    const Ipv4Address address(FIRST_ADDRESS + id);
    if (m_addressTable)
    {
        ArpCache::Entry* entry = m_addressTable->Add(address);
        entry->SetMacAddress(device->GetAddress());
        entry->MarkPermanent();
        ip->GetInterface(interface)->SetArpCache(m_addressTable);
    }
    ip->AddAddress(interface, Ipv4InterfaceAddress(address, Ipv4Mask("255.0.0.0")));
    ip->SetUp(interface);
}

void ScenarioNetwork::EndWarmup()
{
    m_warm = true;
    for (Member& member : m_members)
    {
        if (member.energy)
        {
            member.energy->SetRunning(member.mobility->IsPresent());
        }
    }
}

void ScenarioNetwork::Enter(uint32_t like)
{
    AddNode(m_members.at(like).group, m_members.at(like).index);
}

void ScenarioNetwork::SetPresent(uint32_t node, bool present)
{
    Member& member = m_members[node];
    member.mobility->SetPresent(present);
    if (member.energy)
    {
        member.energy->SetRunning(present && m_warm);
    }
    // Otherwise its routing protocol would go on sending hellos, which count as frames.
    const auto ip = member.mobility->GetObject<Ipv4>();
    if (m_scenario.radio().aodv() && ip->IsUp(1) != present)
    {
        present ? ip->SetUp(1) : ip->SetDown(1);
    }
}

void ScenarioNetwork::SetAsleep(uint32_t node, bool asleep)
{
    m_radio->SetAsleep(node, asleep);
}

void ScenarioNetwork::BeforeBroadcast()
{
    for (Placement& placement : m_placements)
    {
        for (uint32_t id = 0; Simulator::Now() >= placement.heldUntil && id < m_members.size();
             ++id)
        {
            if (m_members[id].group == placement.group)
            {
                m_members[id].mobility->SetPosition(placement.dice.PlaceIn(m_space));
                m_radio->Jumped(id);
            }
        }
        placement.heldUntil =
            Simulator::Now() +
            NanoSeconds(m_scenario.groups(placement.group).random_placement().hold());
    }
}

void ScenarioNetwork::Report(pb::Summary& summary)
{
    m_radio->CountUnsent();
    summary.set_indexed(m_radio->IsIndexed());
    for (const Member& member : m_members)
    {
        if (member.energy)
        {
            summary.add_joules(member.energy->Joules());
        }
    }
    if (m_capture)
    {
        m_capture->Close();
    }
}

} // namespace ns3::hearsay
