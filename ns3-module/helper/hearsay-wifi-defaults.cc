#include "hearsay-wifi-defaults.h"

#include "../model/radio/hearsay-loss-model.h"
#include "../model/radio/hearsay-wifi-tuner.h"
#include "hearsay-attributes.h"
#include "ns3/config.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"

namespace ns3::hearsay
{

namespace
{

void SetHighThroughputDefaults(const pb::Radio& radio)
{
    constexpr double BETWEEN_THE_BANDS = 3e9;
    const bool lowBand = HertzOf(radio) < BETWEEN_THE_BANDS;
    Config::SetDefault("ns3::WifiPhy::ChannelSettings",
                       StringValue("{0, " + std::to_string(radio.channel_megahertz()) +
                                   (lowBand ? ", BAND_2_4GHZ, 0}" : ", BAND_5GHZ, 0}")));
    Config::SetDefault("ns3::ConstantRateWifiManager::ControlMode",
                       StringValue(lowBand ? "ErpOfdmRate6Mbps" : "OfdmRate6Mbps"));
    // The rates that 802.11ax is known by. ns-3's default is the longest interval.
    Config::SetDefault("ns3::HeConfiguration::GuardInterval", TimeValue(NanoSeconds(800)));
    if (radio.without_aggregation())
    {
        Config::SetDefault("ns3::WifiMac::BE_MaxAmpduSize", UintegerValue(0));
    }
}

std::string Checked(const std::string& key, const std::string& name)
{
    TypeId type;
    if (!TypeId::LookupByNameFailSafe(name, &type) || !type.HasConstructor() ||
        !type.IsChildOf(WifiRemoteStationManager::GetTypeId()))
    {
        throw BadScenario(key + ": '" + name +
                          "' is no rate manager; name one, such as ns3::AarfWifiManager, and give "
                          "its attributes as keys of their own");
    }
    return name;
}

} // namespace

WifiStandard StandardOf(const pb::Radio& radio)
{
    const std::map<std::string, WifiStandard> standards{{"802.11a", WIFI_STANDARD_80211a},
                                                        {"802.11b", WIFI_STANDARD_80211b},
                                                        {"802.11g", WIFI_STANDARD_80211g},
                                                        {"802.11p", WIFI_STANDARD_80211p},
                                                        {"802.11n", WIFI_STANDARD_80211n},
                                                        {"802.11ac", WIFI_STANDARD_80211ac},
                                                        {"802.11ax", WIFI_STANDARD_80211ax}};
    if (standards.count(radio.standard()) == 0)
    {
        throw BadScenario("radio.standard: unknown standard " + radio.standard());
    }
    return standards.at(radio.standard());
}

void SetWifiDefaults(const pb::Radio& radio)
{
    const StringValue mode(radio.wifi_mode());
    Config::SetDefault("ns3::ConstantRateWifiManager::DataMode", mode);
    Config::SetDefault("ns3::ConstantRateWifiManager::ControlMode", mode);
    Config::SetDefault("ns3::WifiRemoteStationManager::NonUnicastMode", mode);
    if (radio.channel_megahertz() > 0)
    {
        SetHighThroughputDefaults(radio);
    }
#if !HEARSAY_CAN_REPEAT_ASSOCIATION
    // A station whose request is lost scans again instead, after MaxMissedBeacons intervals.
    Config::SetDefault("ns3::StaWifiMac::AssocRequestTimeout", TimeValue(Years(20)));
#endif
}

std::string RateManagerOf(const pb::Scenario& scenario)
{
    const std::string constant = ConstantRateWifiManager::GetTypeId().GetName();
    const std::string& keyed = scenario.radio().rate_manager();
    std::string name = keyed.empty() ? constant : Checked("radio.rate_control", keyed);
    for (const pb::Attribute& attribute : scenario.attributes())
    {
        if (attribute.name() == RATE_MANAGER)
        {
            name = Checked("ns3." + attribute.name(), attribute.value());
        }
    }
    return name == constant && scenario.open_radios() ? TunedRateManager::GetTypeId().GetName()
                                                      : name;
}

} // namespace ns3::hearsay
