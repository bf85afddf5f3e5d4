#include "hearsay-packet-id.h"

#include "ns3/tag.h"

#include <array>

namespace ns3::hearsay
{
namespace
{

constexpr std::array TAG_NAMES{"ns3::hearsay::IdTag",
                               "ns3::hearsay::SerialTag",
                               "ns3::hearsay::LabelTag",
                               "ns3::hearsay::MessageTag"};

template <size_t KIND>
struct NumberTag : Tag
{
    static TypeId GetTypeId()
    {
        static const TypeId tid = TypeId(TAG_NAMES[KIND]).SetParent<Tag>().SetGroupName("Hearsay");
        return tid;
    }

    TypeId GetInstanceTypeId() const override
    {
        return GetTypeId();
    }

    uint32_t GetSerializedSize() const override
    {
        return sizeof(id);
    }

    void Serialize(TagBuffer buffer) const override
    {
        buffer.WriteU64(id);
    }

    void Deserialize(TagBuffer buffer) override
    {
        id = buffer.ReadU64();
    }

    void Print(std::ostream& out) const override
    {
        out << id;
    }

    uint64_t id{0};
};

using IdTag = NumberTag<0>;
using SerialTag = NumberTag<1>;
using LabelTag = NumberTag<2>;
using MessageTag = NumberTag<3>;

} // namespace

uint64_t IdOf(const Ptr<const Packet>& packet)
{
    IdTag tag;
    return packet->FindFirstMatchingByteTag(tag) ? tag.id : packet->GetUid();
}

void SetSerial(const Ptr<const Packet>& packet, uint64_t serial)
{
    SerialTag tag;
    tag.id = serial;
    ConstCast<Packet>(packet)->ReplacePacketTag(tag);
}

uint64_t SerialOrIdOf(const Ptr<const Packet>& packet)
{
    SerialTag tag;
    return packet->PeekPacketTag(tag) ? tag.id : IdOf(packet);
}

void KeepId(const Ptr<const Packet>& fragment)
{
    IdTag tag;
    if (!fragment->FindFirstMatchingByteTag(tag))
    {
        tag.id = fragment->GetUid();
        fragment->AddByteTag(tag);
    }
}

void AttachMessageNumber(const Ptr<const Packet>& packet, uint64_t message)
{
    MessageTag tag;
    tag.id = message;
    // A byte tag outlasts fragmentation, but needs a byte to lie on.
    packet->GetSize() > 0 ? packet->AddByteTag(tag) : packet->AddPacketTag(tag);
}

uint64_t MessageNumberOf(const Ptr<const Packet>& packet)
{
    MessageTag tag;
    return packet->FindFirstMatchingByteTag(tag) || packet->PeekPacketTag(tag) ? tag.id : 0;
}

void AttachLabel(const Ptr<const Packet>& packet, Label label)
{
    LabelTag tag;
    tag.id = uint64_t{label.sender} << 32U | label.destination;
    packet->AddByteTag(tag);
}

std::optional<Label> LabelOf(const Ptr<const Packet>& packet)
{
    LabelTag tag;
    if (!packet->FindFirstMatchingByteTag(tag))
    {
        return std::nullopt;
    }
    return Label{static_cast<uint32_t>(tag.id >> 32U), static_cast<uint32_t>(tag.id)};
}

} // namespace ns3::hearsay
