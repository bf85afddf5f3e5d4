#ifndef HEARSAY_RADIO_H
#define HEARSAY_RADIO_H

#include "../cosim/hearsay-contract.h"
#include "../mobility/hearsay-contact-graph.h"
#include "../mobility/hearsay-spatial-index.h"
#include "hearsay-radio-meter.h"
#include "hearsay-signal.h"

#include "ns3/net-device.h"

#include <optional>

namespace ns3::hearsay
{

/// A medium and the devices on it: 802.11 or the ideal radio. Nodes count from 0 as installed.
class Radio
{
  public:
    virtual ~Radio() = default;

    /// Gives a node its device. Up to STREAMS random streams are used, from `stream` on.
    virtual Ptr<NetDevice> Install(Ptr<Node> node, bool accessPoint, int64_t stream) = 0;

    /// Gives the node's radio its group's settings, and has it report to the ledger, and to `meter`
    /// unless that is null.
    virtual void Equip(uint32_t node, const pb::Group& group, RadioMeter* meter) = 0;

    /// For what the node sends from now on, unless it has stamped it. Needs `open_radios`.
    virtual void Tune(uint32_t node, const pb::Tuning& tuning) = 0;

    /// The signal with which a node has just received a packet. Needs `report_signals`.
    virtual Signal SignalOf(uint32_t node, uint64_t packet) const = 0;

    /// A radio that leaves loses what it has queued.
    virtual void SetPresent(uint32_t node, bool present) = 0;

    /// A radio sends what it has queued before it sleeps. It must be given nothing meanwhile.
    virtual void SetAsleep(uint32_t node, bool asleep) = 0;

    /// Call after a node has jumped, or has been given a new path.
    void Diverted(uint32_t node)
    {
        if (m_index)
        {
            m_index->Refile(node);
        }
    }

    /// Lets only linked nodes hear each other. `contacts` must outlive the radio, and know each
    /// node.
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

    /// Enters what is still under way at the end of the run in the ledger.
    virtual void Close() = 0;

    static constexpr int64_t STREAMS = 32;

  protected:
    bool Linked(uint32_t node, uint32_t other) const
    {
        return m_contacts == nullptr || m_contacts->Linked(node, other);
    }

    /// With an index, all that may hear a node, in rising order. Valid until the next call.
    const std::vector<uint32_t>& Neighbours(uint32_t node)
    {
        return m_contacts != nullptr ? m_contacts->Neighbours(node) : m_index->Neighbours(node);
    }

    ContactGraph* m_contacts{nullptr};
    std::optional<SpatialIndex> m_index;
};

} // namespace ns3::hearsay

#endif // HEARSAY_RADIO_H
