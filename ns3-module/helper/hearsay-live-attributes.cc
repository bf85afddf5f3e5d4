#include "hearsay-live-attributes.h"

#include "../model/hearsay-log.h"
#include "hearsay-attributes.h"

#include "ns3/object-ptr-container.h"
#include "ns3/pointer.h"
#include "ns3/wifi-mac-queue.h"

#include <algorithm>

namespace ns3::hearsay
{
namespace
{

/// With an object of the first type comes one of the second, to which no attribute leads.
constexpr std::array<std::pair<const char*, const char*>, 15> COMPANIONS{{
    {"ns3::JakesPropagationLossModel", "ns3::JakesProcess"},
    {"ns3::Node", "ns3::DefaultSimulatorImpl"},
    {"ns3::Node", "ns3::PcapFileWrapper"},
    {"ns3::Node", "ns3::RandomVariableStream"},
    {"ns3::QosTxop", "ns3::QosFrameExchangeManager"},
    {"ns3::StaWifiMac", "ns3::WifiDefaultAssocManager"},
    {"ns3::TcpSocketBase", "ns3::TcpRateLinux"},
    {"ns3::TcpSocketBase", "ns3::TcpSocketState"},
    {"ns3::WifiMac", "ns3::ChannelAccessManager"},
    {"ns3::WifiMac", "ns3::FcfsWifiQueueScheduler"},
    {"ns3::WifiMac", "ns3::FrameExchangeManager"},
    {"ns3::WifiMac", "ns3::WifiDefaultAckManager"},
    {"ns3::WifiMac", "ns3::WifiDefaultProtectionManager"},
    {"ns3::WifiPhy", "ns3::InterferenceHelper"},
    {"ns3::WifiPhy", "ns3::TableBasedErrorRateModel"},
}};

bool IsA(TypeId type, TypeId kind)
{
    return type == kind || type.IsChildOf(kind);
}

bool HasA(const std::set<TypeId>& types, const std::string& name)
{
    TypeId kind;
    return TypeId::LookupByNameFailSafe(name, &kind) &&
           std::any_of(types.begin(), types.end(), [&](TypeId type) { return IsA(type, kind); });
}

/// Later releases make a MAC's queue longer by each control frame that it holds.
bool GrewByControlFrames(const TypeId::AttributeInformation& info, const Ptr<Object>& object)
{
    const auto queue = DynamicCast<WifiMacQueue>(object);
    if (!queue || info.name != "MaxSize")
    {
        return false;
    }
    QueueSizeValue given;
    given.DeserializeFromString(info.initialValue->SerializeToString(info.checker), info.checker);
    const uint32_t size = queue->GetMaxSize().GetValue();
    return size > given.Get().GetValue() &&
           size <= given.Get().GetValue() + queue->QueueBase::GetNPackets();
}

} // namespace

LiveAttributes::LiveAttributes(const pb::Scenario& scenario)
    : m_scenario(scenario)
{
    for (const pb::Attribute& attribute : scenario.attributes())
    {
        const std::string name = NameInRelease(attribute.name());
        const size_t split = name.rfind("::");
        if (split != std::string::npos && name != RATE_MANAGER)
        {
            Given& given = m_given.emplace_back(
                Given{attribute.name(), TypeId::LookupByName(name.substr(0, split)), {}});
            given.owner.LookupAttributeByName(name.substr(split + 2), &given.info);
        }
    }
}

/// The attributes of a type that lead to other objects, or name the types of later ones.
const std::vector<TypeId::AttributeInformation>& LiveAttributes::LinksOf(TypeId type)
{
    const auto [links, isNew] = m_links.try_emplace(type);
    for (; isNew && type != ObjectBase::GetTypeId(); type = type.GetParent())
    {
        for (size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            const TypeId::AttributeInformation info = type.GetAttribute(i);
            const AttributeChecker* checker = PeekPointer(info.checker);
            if (info.accessor->HasGetter() &&
                (dynamic_cast<const PointerChecker*>(checker) != nullptr ||
                 dynamic_cast<const ObjectPtrContainerChecker*>(checker) != nullptr ||
                 dynamic_cast<const TypeIdChecker*>(checker) != nullptr))
            {
                links->second.push_back(info);
            }
        }
    }
    return links->second;
}

/// What cannot be read back counts as held, if ns-3 sets it at construction.
bool LiveAttributes::Holds(const Given& given, const Ptr<Object>& object)
{
    const TypeId::AttributeInformation& info = given.info;
    const Ptr<AttributeValue> live = info.checker->Create();
    if (!info.accessor->HasGetter() || !info.accessor->Get(PeekPointer(object), *live))
    {
        return (info.flags & TypeId::ATTR_CONSTRUCT) != 0;
    }
    return live->SerializeToString(info.checker) ==
           info.initialValue->SerializeToString(info.checker);
}

void LiveAttributes::Enforce(Ptr<Object> node)
{
    for (std::vector<Ptr<Object>> next{node}; !m_given.empty() && !next.empty();)
    {
        const Ptr<Object> object = next.back();
        next.pop_back();
        if (object && m_seen.insert(PeekPointer(object)).second)
        {
            Visit(object, next);
        }
    }
}

void LiveAttributes::Visit(const Ptr<Object>& object, std::vector<Ptr<Object>>& next)
{
    const TypeId type = object->GetInstanceTypeId();
    m_types.insert(type);
    for (Given& given : m_given)
    {
        if (!IsA(type, given.owner))
        {
            continue;
        }
        given.holders.push_back(object);
        if (!Holds(given, object))
        {
            HEARSAY_LOG(attributes, "setting " << given.name << " on a " << type.GetName());
            if (!given.info.accessor->Set(PeekPointer(object), *given.info.initialValue) ||
                !Holds(given, object))
            {
                throw BadScenario("ns3." + given.name + ": ns-3's " + type.GetName() +
                                  " does not take this value");
            }
        }
    }
    for (auto aggregates = object->GetAggregateIterator(); aggregates.HasNext();)
    {
        next.push_back(ConstCast<Object>(aggregates.Next()));
    }
    for (const TypeId::AttributeInformation& link : LinksOf(type))
    {
        const Ptr<AttributeValue> value = link.checker->Create();
        link.accessor->Get(PeekPointer(object), *value);
        if (const auto one = DynamicCast<PointerValue>(value))
        {
            next.push_back(one->GetObject());
        }
        else if (const auto many = DynamicCast<ObjectPtrContainerValue>(value))
        {
            std::for_each(many->Begin(), many->End(), [&](auto&& at) {
                next.push_back(at.second);
            });
        }
        else
        {
            m_types.insert(DynamicCast<TypeIdValue>(value)->Get());
        }
    }
}

void LiveAttributes::Verify() const
{
    for (const Given& given : m_given)
    {
        for (const Ptr<Object>& holder : given.holders)
        {
            if (!Holds(given, holder) && !GrewByControlFrames(given.info, holder))
            {
                throw BadScenario("ns3." + given.name +
                                  ": ns-3 changes this during the run, as it does when a station "
                                  "associates; leave it out, or do without groups.*.access_point");
            }
        }
    }
}

void LiveAttributes::WarnOfUnused(RunBooks& books) const
{
    const auto anyRadio = [this](auto has) {
        const auto& networks = m_scenario.networks();
        return std::any_of(networks.begin(), networks.end(), [&](const pb::Network& network) {
            return (network.radio().*has)();
        });
    };
    std::set<TypeId> types = m_types;
    for (const auto& [leader, companion] : COMPANIONS)
    {
        TypeId type;
        if (HasA(m_types, leader) && TypeId::LookupByNameFailSafe(companion, &type))
        {
            types.insert(type);
        }
    }
    if (!anyRadio(&pb::Radio::wifi) && HasAttribute(m_scenario, RATE_MANAGER))
    {
        books.Warn("setting_without_effect",
                   std::string("ns3.") + RATE_MANAGER + " has no effect on the ideal radio");
    }
    for (const Given& given : m_given)
    {
        const std::string owner = given.owner.GetName();
        if (!HasA(types, owner))
        {
            books.Warn("setting_without_effect",
                       "ns3." + given.name + " has no effect: this run has no " + owner);
        }
        else if (owner.rfind("ns3::Arp", 0) == 0 && !anyRadio(&pb::Radio::dynamic_arp))
        {
            books.Warn("setting_without_effect",
                       "ns3." + given.name + " has no effect unless radio.arp is dynamic");
        }
    }
}

} // namespace ns3::hearsay
