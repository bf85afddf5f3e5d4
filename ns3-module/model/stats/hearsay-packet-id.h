#ifndef HEARSAY_PACKET_ID_H
#define HEARSAY_PACKET_ID_H

#include "ns3/packet.h"
#include "ns3/wifi-mpdu.h"

#include <optional>

namespace ns3::hearsay
{

/// What a packet is known by from hop to hop.
uint64_t IdOf(const Ptr<const Packet>& packet);

/// Numbers a packet for one hop. TCP's segments can share an id, and be on the air together.
void SetSerial(const Ptr<const Packet>& packet, uint64_t serial);
uint64_t SerialOrIdOf(const Ptr<const Packet>& packet);

/// Lets the id of a packet outlast splitting and reassembly, which make new packets.
void KeepId(const Ptr<const Packet>& fragment);

/// Lets every receiver of a datagram tell its Send.message, which is 0 if none was attached.
void AttachMessageNumber(const Ptr<const Packet>& packet, uint64_t message);
uint64_t MessageNumberOf(const Ptr<const Packet>& packet);

/// Whom a datagram is from and for. An address does not tell, as a successor may have taken it.
struct Label
{
    static constexpr uint32_t ANYONE = UINT32_MAX;

    uint32_t sender;
    uint32_t destination;
};

void AttachLabel(const Ptr<const Packet>& packet, Label label);
std::optional<Label> LabelOf(const Ptr<const Packet>& packet);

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
