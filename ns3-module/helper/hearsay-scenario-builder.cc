#include "hearsay-scenario-builder.h"

#include "../model/stats/hearsay-stack-audit.h"
#include "hearsay-streams.h"

namespace ns3::hearsay
{
namespace
{

/// By then ns-3 has changed what it changes early, so that a long run need not fail at its end.
constexpr double SECONDS_TO_ASSOCIATE = 3;

/// This many nodes that have left keep their objects, so that in most runs every node is new.
constexpr size_t DEPARTED_TO_KEEP = 256;

/// For this long the objects of a node rest before another gets them. The longer time lets routes
/// from and to it expire.
constexpr double SECONDS_OF_REST = 1;
constexpr double SECONDS_TO_FORGET_ROUTES = 60;

Attachment AttachmentOf(const Ptr<Node>& stack, uint32_t network)
{
    Attachment attachment{network,
                          stack,
                          {stack->GetObject<Ipv4>()->GetNetDevice(BUILT_INTERFACE)},
                          {}};
    for (uint32_t i = 0; i < stack->GetNDevices(); ++i)
    {
        attachment.devices.push_back(stack->GetDevice(i));
    }
    return attachment;
}

} // namespace

ScenarioBuilder::ScenarioBuilder(Session& session)
    : m_session(session),
      m_scenario(session.GetScenario()),
      m_space{m_scenario.area().width(), m_scenario.area().height(), m_scenario.area().torus()},
      m_attributes(m_scenario),
      m_background(session)
{
    for (Network& network : session.GetNetworks())
    {
        m_networks.emplace_back(network, m_space);
    }
    for (const Network& network : session.GetNetworks())
    {
        if (network.settings.has_distribution())
        {
            m_networks[network.number].DistributeOver(
                m_networks.at(network.settings.distribution()));
        }
    }
    for (int group = 0; group < m_scenario.groups_size(); ++group)
    {
        for (uint32_t index = 0; index < m_scenario.groups(group).count(); ++index)
        {
            AddNode(group, index);
        }
        if (m_scenario.groups(group).has_random_placement())
        {
            m_placements.push_back({group, RandomStream(streams::OfGroup(group)), Time()});
        }
    }
    Simulator::Schedule(Seconds(SECONDS_TO_ASSOCIATE), &LiveAttributes::Verify, &m_attributes);
    m_background.Start();
}

// Each network has an ns-3 node of its own, so that routing on one does not see the others.
void ScenarioBuilder::AddNode(int group, uint32_t index)
{
    const auto node = static_cast<uint32_t>(m_members.size());
    m_members.push_back({group, index});
    m_equipped.insert(node);
    std::vector<Ptr<Node>> stacks(m_networks.size());
    for (size_t network = 0; network < stacks.size(); ++network)
    {
        if (m_networks[network].MembershipOf(group) != nullptr)
        {
            stacks[network] = CreateObject<Node>();
            const auto mobility = CreateObject<PathMobilityModel>();
            SetOut(*mobility, node);
            stacks[network]->AggregateObject(mobility);
            m_networks[network].Install(stacks[network], node, group, index);
        }
    }
    std::vector<Attachment> attachments;
    for (Network& network : m_session.GetNetworks())
    {
        if (const Ptr<Node>& stack = stacks[network.number])
        {
            if (network.settings.has_distribution())
            {
                m_networks[network.number].Connect(stack, stacks[network.settings.distribution()]);
            }
            AuditStack(stack, network.ledger);
            attachments.push_back(AttachmentOf(stack, network.number));
        }
    }
    m_session.Add(attachments, m_scenario.groups(group).battery_joules());
    for (const Ptr<Node>& stack : stacks)
    {
        m_attributes.Enforce(stack);
    }
}

void ScenarioBuilder::ReuseNode(uint32_t departed, uint32_t index)
{
    const auto node = static_cast<uint32_t>(m_members.size());
    m_members.push_back({m_members[departed].group, index});
    m_equipped.erase(departed);
    m_equipped.insert(node);
    m_session.AddInPlaceOf(departed, m_scenario.groups(m_members.back().group).battery_joules());
    for (const std::unique_ptr<Interface>& interface : m_session.GetNode(node).Interfaces())
    {
        SetOut(*interface->stack->GetObject<PathMobilityModel>(), node);
        m_networks[interface->network.number].Reassign(interface->stack, index);
    }
}

/// A path follows from its streams alone, so all stacks of a node move as one.
void ScenarioBuilder::SetOut(PathMobilityModel& mobility, uint32_t node) const
{
    const Member& member = m_members[node];
    const PathOwner owner{member.index,
                          Simulator::Now().GetNanoSeconds(),
                          streams::OfNode(node, streams::MOVEMENT),
                          streams::OfGroup(member.group)};
    mobility.node = node;
    mobility.Follow(MakePath(m_scenario.groups(member.group), m_space, owner));
}

void ScenarioBuilder::Enter(uint32_t like)
{
    if (!std::exchange(m_members.at(like).hasLeft, true))
    {
        m_departed.push_back({like, Simulator::Now()});
    }
    const Member predecessor = m_members[like];
    const std::optional<uint32_t> departed = TakeDeparted(predecessor.group);
    departed ? ReuseNode(departed.value(), predecessor.index)
             : AddNode(predecessor.group, predecessor.index);
    m_background.HandOver(like, m_members.size() - 1);
}

std::optional<uint32_t> ScenarioBuilder::TakeDeparted(int group)
{
    const bool remembers = std::any_of(m_networks.begin(), m_networks.end(), [=](auto&& network) {
        return network.MembershipOf(group) != nullptr && network.Remembers();
    });
    const Time latest =
        Simulator::Now() - Seconds(remembers ? SECONDS_TO_FORGET_ROUTES : SECONDS_OF_REST);
    const auto hasLeft = [this](uint32_t node) { return m_members[node].hasLeft; };
    for (auto oldest = m_departed.begin(); m_departed.size() > DEPARTED_TO_KEEP &&
                                           oldest != m_departed.end() && oldest->time <= latest;
         ++oldest)
    {
        if (const uint32_t node = oldest->node;
            m_members[node].group == group && m_session.IsForgotten(node, hasLeft))
        {
            m_departed.erase(oldest);
            return node;
        }
    }
    return std::nullopt;
}

template <typename Change>
void ScenarioBuilder::Divert(uint32_t node, Change change)
{
    for (const std::unique_ptr<Interface>& interface : m_session.GetNode(node).Interfaces())
    {
        change(*interface->stack->GetObject<PathMobilityModel>());
        m_networks[interface->network.number].Diverted(interface->stack);
    }
}

void ScenarioBuilder::Steer(uint32_t node, const pb::Steer& steer)
{
    Divert(node, [&](PathMobilityModel& mobility) {
        mobility.Follow(
            MakeSteeredPath({Simulator::Now().GetNanoSeconds(), mobility.GetPosition()}, steer));
    });
}

void ScenarioBuilder::Tuned(uint32_t network, const pb::Tuning& tuning)
{
    m_networks[network].Tuned(tuning);
}

void ScenarioBuilder::BeforeBroadcast()
{
    for (Placement& placement : m_placements)
    {
        for (auto node = m_equipped.begin();
             Simulator::Now() >= placement.heldUntil && node != m_equipped.end();
             ++node)
        {
            if (m_members[*node].group == placement.group)
            {
                Divert(*node, [place = placement.random.PlaceIn(m_space)](auto& mobility) {
                    mobility.SetPosition(place);
                });
            }
        }
        placement.heldUntil =
            Simulator::Now() +
            NanoSeconds(m_scenario.groups(placement.group).random_placement().hold());
    }
}

void ScenarioBuilder::Report(pb::Summary& summary)
{
    m_attributes.Verify();
    m_attributes.WarnOfUnused(m_session.GetBooks());
    m_background.Report(summary);
    for (NetworkBuilder& network : m_networks)
    {
        network.Close();
    }
    for (uint32_t network = 0; network < m_networks.size(); ++network)
    {
        m_networks[network].Report(PartOf(summary, network));
    }
}

} // namespace ns3::hearsay
