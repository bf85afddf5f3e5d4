#ifndef HEARSAY_CONTACT_GRAPH_H
#define HEARSAY_CONTACT_GRAPH_H

#include "../hearsay-contract.h"
#include <set>
#include <vector>

namespace ns3::hearsay
{

/// Who is linked to whom now, by a trace of contacts. Time must not run backwards.
class ContactGraph
{
  public:
    /// Throws BadScenario.
    ContactGraph(const pb::Contacts& contacts, uint32_t members);

    /// The node takes this member's contacts from whoever had them.
    void Give(uint32_t node, uint32_t member);

    bool Linked(uint32_t node, uint32_t other);

    /// In rising order. Valid until the next call.
    const std::vector<uint32_t>& Neighbours(uint32_t node);

  private:
    struct Change
    {
        int64_t time;
        uint32_t first;
        uint32_t second;
        bool up;
    };

    void CatchUp();

    std::vector<Change> m_ahead;              ///< the earliest last
    std::vector<std::set<uint32_t>> m_linked; ///< by member
    std::vector<uint32_t> m_holders;          ///< by member
    std::vector<uint32_t> m_members;          ///< by node
    std::vector<uint32_t> m_found;
};

} // namespace ns3::hearsay

#endif // HEARSAY_CONTACT_GRAPH_H
