#include "hearsay-attributes.h"

#include "../model/hearsay-compat.h"
#include "hearsay-abort-guard.h"

#include "ns3/config.h"
#include "ns3/string.h"
#include "ns3/type-id.h"

#include <algorithm>
#include <regex>

namespace ns3::hearsay
{
namespace
{

/// Says which part of `name` is wrong, and what it could be.
std::string Explain(const std::string& name, const std::string& value)
{
    const size_t split = name.rfind("::");
    if (split == std::string::npos)
    {
        return "ns-3 has no such global value, or it cannot be '" + value + "'";
    }
    TypeId type;
    if (!TypeId::LookupByNameFailSafe(name.substr(0, split), &type))
    {
        return "ns-3 has no TypeId " + name.substr(0, split);
    }
    std::string known;
    for (size_t i = 0; i < type.GetAttributeN(); ++i)
    {
        const TypeId::AttributeInformation info = type.GetAttribute(i);
        if (info.name == name.substr(split + 2))
        {
            return "'" + value + "' is not a valid " + info.checker->GetUnderlyingTypeInformation();
        }
        known += (known.empty() ? "" : ", ") + info.name;
    }
    const std::string parent = type.GetParent().GetName();
    return type.GetName() + " has no such attribute; it has: " + (known.empty() ? "none" : known) +
           ". For those that it inherits, see " + parent;
}

/// For an attribute that could hold its value and still do nothing, what to set instead.
std::string KeyInPlaceOf(const std::string& name, const pb::Scenario& scenario)
{
    const std::vector<std::pair<const char*, const char*>> replaced{
        {"(energy::)?(WifiRadioEnergyModel|LinearWifiTxCurrentModel|BasicEnergySource)::.*",
         "energy.idle_current, energy.receive_current, energy.sleep_current, energy.voltage and "
         "energy.efficiency"},
        {"MobilityModel::.*", "groups.*.mobility"},
        {"RandomVariableStream::Stream", "--seed"},
        {".*RandomVariable::.*", "the attribute that holds the variable"},
        {"SimpleNetDevice::.*", "radio.rate and radio.range"},
        {"WifiNetDevice::Mac", "groups.*.access_point"},
        {"WifiNetDevice::Phy", "radio.standard"},
        {"WifiPhy::Frequency", "radio.frequency"},
        {"WifiPhy::ChannelNumber", "ns3::WifiPhy::ChannelSettings"},
        {"WifiPhy::ChannelWidth", "radio.channel_width, or ns3::WifiPhy::ChannelSettings"},
        {"(YansWifiChannel|hearsay::SpaceLoss)::.*", "radio.propagation"},
    };
    for (const auto& [pattern, key] : replaced)
    {
        if (std::regex_match(name, std::regex(std::string("ns3::") + pattern)))
        {
            return key;
        }
    }
    if (HEARSAY_ONE_RETRY_LIMIT && name == "ns3::WifiRemoteStationManager::MaxSlrc")
    {
        return "ns3::WifiMac::FrameRetryLimit, which in this ns-3 holds for frames of any size";
    }
    const bool onlyEnd = name == "ns3::WifiPhy::TxPowerEnd" &&
                         !HasAttribute(scenario, "ns3::WifiPhy::TxPowerStart") &&
                         !HasAttribute(scenario, "ns3::WifiPhy::TxPowerLevels");
    return onlyEnd ? "radio.tx_power" : "";
}

void RefuseIfIdle(const std::string& name, const pb::Scenario& scenario)
{
    const std::string instead = KeyInPlaceOf(name, scenario);
    if (!instead.empty())
    {
        throw BadScenario("ns3." + name + ": would have no effect; use " + instead);
    }
    const size_t split = name.rfind("::");
    TypeId type;
    TypeId::AttributeInformation info;
    if (split != std::string::npos && TypeId::LookupByNameFailSafe(name.substr(0, split), &type) &&
        type.LookupAttributeByName(name.substr(split + 2), &info) &&
        (!info.accessor->HasSetter() || info.flags == TypeId::ATTR_GET))
    {
        throw BadScenario("ns3." + name + ": can only be read");
    }
}

} // namespace

std::string NameInRelease(const std::string& name)
{
    const std::string scheduler = "ns3::FcfsWifiQueueScheduler";
    if (HEARSAY_DROP_POLICY_INHERITED && name == scheduler + "::DropPolicy")
    {
        return TypeId::LookupByName(scheduler).GetParent().GetName() + "::DropPolicy";
    }
    if (HEARSAY_ONE_RETRY_LIMIT && name == "ns3::WifiRemoteStationManager::MaxSsrc")
    {
        return "ns3::WifiMac::FrameRetryLimit";
    }
    const bool perLink = HEARSAY_TXOP_ATTRIBUTES_PER_LINK &&
                         std::regex_match(name, std::regex("ns3::Txop::(M..Cw|Aifsn|TxopLimit)"));
    return perLink ? name + "s" : name;
}

bool HasAttribute(const pb::Scenario& scenario, const std::string& prefix)
{
    return std::any_of(scenario.attributes().begin(),
                       scenario.attributes().end(),
                       [&](auto&& given) { return given.name().rfind(prefix, 0) == 0; });
}

void ApplyAttributes(const pb::Scenario& scenario)
{
    for (const pb::Attribute& attribute : scenario.attributes())
    {
        if (attribute.name() == RATE_MANAGER)
        {
            continue;
        }
        const std::string key = "ns3." + attribute.name();
        // Some parsers abort even behind the fail-safe calls.
        const AbortGuard guard(key + ": ns-3 refused the value '" + attribute.value() + "'",
                               AbortGuard::BAD_INPUT);
        const std::string name = NameInRelease(attribute.name());
        RefuseIfIdle(name, scenario);
        const StringValue value(attribute.value());
        const bool isGlobal = name.find("::") == std::string::npos;
        if (!(isGlobal ? Config::SetGlobalFailSafe(name, value)
                       : Config::SetDefaultFailSafe(name, value)))
        {
            throw BadScenario(key + ": " + Explain(name, attribute.value()));
        }
    }
}

} // namespace ns3::hearsay
