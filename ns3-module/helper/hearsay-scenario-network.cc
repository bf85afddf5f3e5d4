#include "hearsay-scenario-network.h"

#include "../model/radio/hearsay-gate.h"
#include "../model/radio/hearsay-ideal-radio.h"
#include "../model/stats/hearsay-packet-id.h"
#include "hearsay-attributes.h"
#include "hearsay-routing.h"
#include "hearsay-wifi-radio.h"

#include "ns3/ipv4-interface.h"
#include "ns3/ipv4-l3-protocol.h"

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
constexpr int64_t BACKGROUND_STREAM = PROPAGATION_STREAM - 1;

int64_t StreamOf(uint32_t node, Purpose purpose)
{
    return node * STREAMS_PER_NODE + purpose;
}

int64_t StreamOfGroup(int group)
{
    return PROPAGATION_STREAM + (int64_t{group} + 1) * (int64_t{1} << 24);
}

/// By then ns-3 has changed what it changes early, so that a long run need not fail at its end.
constexpr double SECONDS_TO_ASSOCIATE = 3;

/// Node 0 is 10.0.0.1.
constexpr uint32_t FIRST_ADDRESS = 0x0a000001;

} // namespace

ScenarioNetwork::ScenarioNetwork(Session& session)
    : m_session(session),
      m_scenario(session.GetScenario()),
      m_space{m_scenario.area().width(), m_scenario.area().height(), m_scenario.area().torus()},
      m_attributes(m_scenario)
{
    const pb::Radio& radio = m_scenario.radio();
    if (!m_scenario.pcap_path().empty())
    {
        m_capture = std::make_unique<Capture>(m_scenario.pcap_path(),
                                              radio.wifi() ? PcapHelper::DLT_IEEE802_11
                                                           : PcapHelper::DLT_RAW);
    }
    Ledger& ledger = session.GetLedger();
    m_radio = radio.wifi()
                  ? MakeWifiRadio(m_scenario, m_space, PROPAGATION_STREAM, ledger, m_capture.get())
                  : MakeIdealRadio(m_scenario, m_space, ledger, m_capture.get());
    m_internet.SetIpv6StackInstall(false);
    ChooseRouting(radio, m_internet);
    if (!radio.dynamic_arp())
    {
        m_addressTable = CreateObject<ArpCache>();
    }
    for (int group = 0; group < m_scenario.groups_size(); ++group)
    {
        if (const pb::Group& settings = m_scenario.groups(group);
            settings.has_contacts() && settings.count() > 0)
        {
            m_radio->Restrict(m_contacts.emplace(settings.contacts(), settings.count()));
        }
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
    Simulator::Schedule(Seconds(SECONDS_TO_ASSOCIATE), &LiveAttributes::Verify, &m_attributes);
    Dice phases(BACKGROUND_STREAM);
    for (const pb::Background& flow : m_scenario.background())
    {
        m_background.Start(flow,
                           phases.Between(0, 1),
                           NodeOf(flow.from()),
                           flow.has_to() ? NodeOf(flow.to()) : nullptr);
    }
}

Ptr<Node> ScenarioNetwork::NodeOf(uint32_t node) const
{
    return m_members.at(node).mobility->GetObject<Node>();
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
    Member& member = m_members.emplace_back(Member{group, index, mobility});

    if (m_contacts)
    {
        m_contacts->Add(index);
    }
    const Ptr<NetDevice> device =
        m_radio->Install(node, settings.access_point(), StreamOf(id, RADIO));
    InstallInternet(device, id);
    if (m_scenario.has_energy())
    {
        InstallMeter(id);
    }
    m_radio->Equip(id, settings, member.meter.get());
    m_session.Add(node);
    m_attributes.Enforce(node);

    const pb::Radio& radio = m_scenario.radio();
    if (device->GetMtu() < MtuOf(radio))
    {
        throw BadScenario("ns3.ns3::WifiNetDevice::Mtu: is below radio.mtu; set that key instead");
    }
    const bool shortPath = m_radio->IsIndexed() && !Routes(radio) && !radio.dynamic_arp() &&
                           !HasAttribute(m_scenario, "ns3::Udp") &&
                           !HasAttribute(m_scenario, "ns3::Ipv4");
    // The ideal radio serves all receivers in one event, which Node's own path does not allow.
    if (shortPath || !radio.wifi())
    {
        m_session.GetDatagrams().Tap(id, device, shortPath);
    }
}

void ScenarioNetwork::InstallMeter(uint32_t id)
{
    Member& member = m_members[id];
    member.meter = std::make_unique<RadioMeter>(m_scenario.energy());
    if (m_warm)
    {
        member.meter->EndWarmup();
    }
    m_session.Show(id, *member.meter);
    if (const double joules = m_scenario.groups(member.group).battery_joules(); joules > 0)
    {
        member.meter->SetBattery(joules, [this, id]() {
            m_members[id].diedAt = Simulator::Now().GetNanoSeconds();
            m_session.Kill(id);
        });
    }
}

// By hand, as Ipv4AddressHelper would add a queue disc that nothing uses.
void ScenarioNetwork::InstallInternet(Ptr<NetDevice> device, uint32_t id)
{
    const Ptr<Node> node = device->GetNode();
    m_internet.Install(node);
    m_internet.AssignStreams(node, StreamOf(id, INTERNET));
    if (Routes(m_scenario.radio()))
    {
        PrepareRouting(node,
                       StreamOf(id, ROUTING),
                       NanoSeconds(m_scenario.duration()),
                       m_session.GetLedger());
    }
    const auto ip = node->GetObject<Ipv4L3Protocol>();
    if (!m_addressTable) // before ARP's own callback
    {
        device->AddLinkChangeCallback(
            Callback<void>([this, own = PeekPointer(ip)]() { DropUnresolved(*own); }));
    }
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

// When a station joins or loses its access point, ARP would forget what it holds in silence.
void ScenarioNetwork::DropUnresolved(const Ipv4L3Protocol& ip)
{
    const Ptr<ArpCache> cache = ip.GetInterface(ip.GetNInterfaces() - 1)->GetArpCache();
    for (uint32_t id = 0; id < m_members.size(); ++id)
    {
        ArpCache::Entry* entry = cache->Lookup(Ipv4Address(FIRST_ADDRESS + id));
        while (const Ptr<Packet> packet =
                   entry != nullptr ? entry->DequeuePending().first : nullptr)
        {
            m_session.GetLedger().PacketLost(ip.GetObject<Node>()->GetId(),
                                             IdOf(packet),
                                             Cause::NOT_ASSOCIATED);
        }
    }
}

void ScenarioNetwork::EndWarmup()
{
    m_warm = true;
    m_background.EndWarmup();
    for (Member& member : m_members)
    {
        if (member.meter)
        {
            member.meter->EndWarmup();
        }
    }
}

void ScenarioNetwork::Enter(uint32_t like)
{
    AddNode(m_members.at(like).group, m_members.at(like).index);
    m_background.HandOver(NodeOf(like), NodeOf(static_cast<uint32_t>(m_members.size() - 1)));
}

void ScenarioNetwork::SetPresent(uint32_t node, bool present)
{
    Member& member = m_members[node];
    member.mobility->SetPresent(present);
    if (member.meter)
    {
        member.meter->SetPresent(present);
    }
    m_radio->SetPresent(node, present);
    UpdateGate(member);
}

void ScenarioNetwork::SetAsleep(uint32_t node, bool asleep)
{
    m_members[node].asleep = asleep;
    m_radio->SetAsleep(node, asleep);
    UpdateGate(m_members[node]);
}

void ScenarioNetwork::Steer(uint32_t node, const pb::Steer& steer)
{
    const Ptr<PathMobilityModel>& mobility = m_members[node].mobility;
    mobility->Follow(
        MakeErrand({Simulator::Now().GetNanoSeconds(), mobility->GetPosition()}, steer));
    m_radio->Diverted(node);
}

void ScenarioNetwork::Tune(uint32_t node, const pb::Tuning& tuning)
{
    m_radio->Tune(node, tuning);
    m_rangeWatch.Check(tuning);
}

Signal ScenarioNetwork::SignalOf(uint32_t node, uint64_t packet) const
{
    return m_radio->SignalOf(node, packet);
}

void ScenarioNetwork::UpdateGate(const Member& member)
{
    const auto ifPresent = member.asleep ? std::optional(Cause::SENDER_ASLEEP) : std::nullopt;
    SetGate(member.mobility->GetObject<Node>(),
            member.mobility->IsPresent() ? ifPresent : Cause::SENDER_ABSENT,
            m_session.GetLedger());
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
                m_radio->Diverted(id);
            }
        }
        placement.heldUntil =
            Simulator::Now() +
            NanoSeconds(m_scenario.groups(placement.group).random_placement().hold());
    }
}

void ScenarioNetwork::Report(pb::Summary& summary)
{
    Ledger& ledger = m_session.GetLedger();
    m_attributes.Verify();
    m_attributes.WarnOfUnused(ledger);
    m_radio->Close();
    const pb::Radio& radio = m_scenario.radio();
    pb::Ledger& books = *summary.mutable_ledger();
    ledger.messages.Report(*books.mutable_messages(), Routes(radio) || radio.dynamic_arp());
    ledger.frames.Report(*books.mutable_frames());
    ledger.receptions.Report(*books.mutable_receptions());
    summary.set_indexed(m_radio->IsIndexed());
    summary.set_shortcuts(m_radio->TakesShortcuts());
    if (m_scenario.has_energy() && !m_scenario.energy().unreported())
    {
        ReportEnergy(summary);
    }
    m_background.Report(summary);
    WarnOfDeadRoutes(NodeOf(0), ledger);
    if (m_capture)
    {
        m_capture->Close();
    }
}

void ScenarioNetwork::ReportEnergy(pb::Summary& summary)
{
    constexpr double MOST_AMPERES = 50;
    const std::string advice = "; check radio.tx_power, which follows radio.range, and "
                               "energy.efficiency and energy.voltage";
    const double mostJoules =
        MOST_AMPERES * m_scenario.energy().volts() * Simulator::Now().GetSeconds();
    double sending = 0;
    for (const Member& member : m_members)
    {
        summary.add_joules(member.meter->MeasuredJoules());
        if (m_scenario.groups(member.group).battery_joules() > 0)
        {
            summary.add_deaths(member.diedAt);
        }
        sending = std::max(sending, member.meter->SendingAmperes());
        if (member.meter->MeasuredJoules() > mostJoules)
        {
            throw BadScenario("energy: a radio drew more than 50 A on average" + advice);
        }
    }
    if (sending > MOST_AMPERES)
    {
        m_session.GetLedger().Warn("implausible_current",
                                   "a radio draws more than 50 A while it sends" + advice);
    }
}

} // namespace ns3::hearsay
