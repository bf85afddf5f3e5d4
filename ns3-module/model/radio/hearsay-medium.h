#ifndef HEARSAY_MEDIUM_H
#define HEARSAY_MEDIUM_H

#include "../hearsay-contract.h"
#include "../mobility/hearsay-contact-graph.h"
#include "../mobility/hearsay-spatial-index.h"

#include <optional>

namespace ns3::hearsay
{

/// What carries the frames of one network. Its devices count from 0 as they were added.
class Medium
{
  public:
    virtual ~Medium() = default;

    /// Call after a device has jumped, or has been given a new path.
    void Diverted(uint32_t station)
    {
        if (m_index)
        {
            m_index->Refile(station);
        }
    }

    /// Lets only linked devices hear each other. `contacts` must outlive it, and know each device.
    void Restrict(ContactGraph& contacts)
    {
        m_contacts = &contacts;
    }

    /// Whether a spatial index picks the receivers.
    bool IsIndexed() const
    {
        return m_index.has_value();
    }

    /// Whether work of ns-3's PHY is skipped: see Shortcuts.
    virtual bool TakesShortcuts() const
    {
        return false;
    }

    /// Enters what it still holds at the end of the run in the ledger.
    virtual void Close()
    {
    }

  protected:
    bool Linked(uint32_t station, uint32_t other) const
    {
        return m_contacts == nullptr || m_contacts->Linked(station, other);
    }

    /// With an index, all that may hear a device, in rising order. Valid until the next call.
    const std::vector<uint32_t>& Neighbours(uint32_t station)
    {
        return m_contacts != nullptr ? m_contacts->Neighbours(station)
                                     : m_index->Neighbours(station);
    }

    ContactGraph* m_contacts{nullptr};
    std::optional<SpatialIndex> m_index;
};

} // namespace ns3::hearsay

#endif // HEARSAY_MEDIUM_H
