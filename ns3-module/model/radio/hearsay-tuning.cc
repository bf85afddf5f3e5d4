#include "hearsay-tuning.h"

#include "ns3/tag.h"

namespace ns3::hearsay
{

namespace
{

struct TuningTag : Tag
{
    static TypeId GetTypeId()
    {
        static const TypeId tid =
            TypeId("ns3::hearsay::TuningTag").SetParent<Tag>().SetGroupName("Hearsay");
        return tid;
    }

    TypeId GetInstanceTypeId() const override
    {
        return GetTypeId();
    }

    uint32_t GetSerializedSize() const override
    {
        return sizeof(node) + 1 + tuning.size();
    }

    void Serialize(TagBuffer buffer) const override
    {
        buffer.WriteU32(node);
        buffer.WriteU8(tuning.size());
        buffer.Write(reinterpret_cast<const uint8_t*>(tuning.data()), tuning.size());
    }

    void Deserialize(TagBuffer buffer) override
    {
        node = buffer.ReadU32();
        tuning.resize(buffer.ReadU8());
        buffer.Read(reinterpret_cast<uint8_t*>(tuning.data()), tuning.size());
    }

    void Print(std::ostream& out) const override
    {
        out << node;
    }

    uint32_t node{0};
    std::string tuning; ///< serialised
};

} // namespace

void Stamp(const Ptr<Packet>& packet, uint32_t node, const pb::Tuning& tuning)
{
    TuningTag tag;
    tag.node = node;
    tag.tuning = tuning.SerializeAsString();
    packet->AddPacketTag(tag);
}

pb::Tuning Tunings::Of(const Ptr<const Packet>& packet) const
{
    pb::Tuning tuning = group;
    TuningTag tag;
    if (packet && packet->PeekPacketTag(tag) && tag.node == node)
    {
        tuning.MergeFromString(tag.tuning);
    }
    else
    {
        tuning.MergeFrom(latest);
    }
    return tuning;
}

} // namespace ns3::hearsay
