#include "hearsay-contact-graph.h"

#include "ns3/simulator.h"
#include <algorithm>

namespace ns3::hearsay
{

ContactGraph::ContactGraph(const pb::Contacts& contacts, uint32_t members)
    : m_linked(members),
      m_holders(members)
{
    const int count = contacts.starts_size();
    if (contacts.firsts_size() != count || contacts.seconds_size() != count ||
        contacts.ends_size() != count)
    {
        throw BadScenario("a group's contacts are not complete");
    }
    for (int i = 0; i < count; ++i)
    {
        if (contacts.starts(i) < contacts.ends(i))
        {
            m_ahead.push_back({contacts.starts(i), contacts.firsts(i), contacts.seconds(i), true});
            m_ahead.push_back({contacts.ends(i), contacts.firsts(i), contacts.seconds(i), false});
        }
    }
    // No pair changes twice at one time, so the order within a time does not matter.
    std::sort(m_ahead.begin(), m_ahead.end(), [](auto&& a, auto&& b) { return a.time > b.time; });
}

void ContactGraph::Give(uint32_t node, uint32_t member)
{
    m_holders.at(member) = node;
    m_members.resize(std::max<size_t>(m_members.size(), node + 1));
    m_members[node] = member;
}

void ContactGraph::CatchUp()
{
    for (const int64_t now = Simulator::Now().GetNanoSeconds();
         !m_ahead.empty() && m_ahead.back().time <= now;
         m_ahead.pop_back())
    {
        const Change& change = m_ahead.back();
        for (const auto& [member, other] :
             {std::pair(change.first, change.second), {change.second, change.first}})
        {
            if (change.up)
            {
                m_linked.at(member).insert(other);
            }
            else
            {
                m_linked.at(member).erase(other);
            }
        }
    }
}

bool ContactGraph::Linked(uint32_t node, uint32_t other)
{
    CatchUp();
    return m_linked[m_members[node]].count(m_members[other]) > 0;
}

const std::vector<uint32_t>& ContactGraph::Neighbours(uint32_t node)
{
    CatchUp();
    m_found.clear();
    for (const uint32_t member : m_linked[m_members[node]])
    {
        m_found.push_back(m_holders[member]);
    }
    std::sort(m_found.begin(), m_found.end());
    return m_found;
}

} // namespace ns3::hearsay
