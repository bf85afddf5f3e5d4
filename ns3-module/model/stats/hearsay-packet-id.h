#ifndef HEARSAY_PACKET_ID_H
#define HEARSAY_PACKET_ID_H

#include "ns3/packet.h"

namespace ns3::hearsay
{

/// What a packet is known by from hop to hop.
uint64_t IdOf(const Ptr<const Packet>& packet);

/// Lets the id of an 802.11 fragment outlast reassembly, which makes a new packet.
void KeepId(const Ptr<const Packet>& fragment);

} // namespace ns3::hearsay

#endif // HEARSAY_PACKET_ID_H
