#ifndef HEARSAY_PACKET_ID_H
#define HEARSAY_PACKET_ID_H

#include "ns3/packet.h"
#include "ns3/wifi-mpdu.h"

namespace ns3::hearsay
{

/// What a packet is known by from hop to hop.
uint64_t IdOf(const Ptr<const Packet>& packet);

/// Numbers a packet for one hop. TCP's segments can share an id, and be on the air together.
void SetSerial(const Ptr<const Packet>& packet, uint64_t serial);
uint64_t SerialOrIdOf(const Ptr<const Packet>& packet);

/// Lets the id of an 802.11 fragment outlast reassembly, which makes a new packet.
void KeepId(const Ptr<const Packet>& fragment);

/// Visits a frame's packet, or those that were joined in it.
template <typename Visit>
void ForEachPacketIn(const WifiMpdu& mpdu, Visit visit)
{
    if (!mpdu.GetHeader().IsQosData() || !mpdu.GetHeader().IsQosAmsdu())
    {
        visit(mpdu.GetPacket());
        return;
    }
    for (const auto& [packet, header] : mpdu)
    {
        visit(packet);
    }
}

} // namespace ns3::hearsay

#endif // HEARSAY_PACKET_ID_H
