#include "hearsay-packet-id.h"

#include "ns3/tag.h"

namespace ns3::hearsay
{
namespace
{

struct IdTag : Tag
{
    static TypeId GetTypeId()
    {
        static const TypeId tid =
            TypeId("ns3::hearsay::IdTag").SetParent<Tag>().SetGroupName("Hearsay");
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

} // namespace

uint64_t IdOf(const Ptr<const Packet>& packet)
{
    IdTag tag;
    return packet->FindFirstMatchingByteTag(tag) ? tag.id : packet->GetUid();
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

} // namespace ns3::hearsay
