#ifndef HEARSAY_TUNING_H
#define HEARSAY_TUNING_H

#include "../hearsay-contract.h"
#include "ns3/packet.h"

namespace ns3::hearsay
{

/// Fixes the tuning with which the node of this ns-3 id sends a packet, however long it waits.
void Stamp(const Ptr<Packet>& packet, uint32_t node, const pb::Tuning& tuning);

/// The powers and rates of one node.
struct Tunings
{
    uint32_t node{0};    ///< ns-3's id
    pb::Tuning group{};  ///< for what the others leave open
    pb::Tuning latest{}; ///< for packets that the node has not stamped

    /// `packet` is null for a frame that has none.
    pb::Tuning Of(const Ptr<const Packet>& packet) const;
};

} // namespace ns3::hearsay

#endif // HEARSAY_TUNING_H
