#include "hearsay-wifi-installer.h"

#include "../model/device/hearsay-wifi-tuner.h"
#include "../model/hearsay-given.h"
#include "../model/hearsay-log.h"
#include "../model/radio/hearsay-loss-model.h"
#include "hearsay-abort-guard.h"
#include "hearsay-attributes.h"

#include "ns3/boolean.h"
#include "ns3/double.h"
#include "ns3/he-configuration.h"
#include "ns3/qos-txop.h"
#include "ns3/ssid.h"
#include "ns3/string.h"
#include "ns3/threshold-preamble-detection-model.h"
#include "ns3/uinteger.h"
#include "ns3/wifi-mac.h"

#include <algorithm>

namespace ns3::hearsay
{
namespace
{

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

bool IsInLowBand(const pb::Radio& radio)
{
    constexpr double BETWEEN_THE_BANDS = 3e9;
    return HertzOf(radio) < BETWEEN_THE_BANDS;
}

std::string CheckedManager(const std::string& key, const std::string& name)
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

std::string RateManagerOf(const pb::Scenario& scenario, const pb::Radio& radio)
{
    const std::string constant = ConstantRateWifiManager::GetTypeId().GetName();
    const std::string& keyed = radio.rate_manager();
    std::string name = keyed.empty() ? constant : CheckedManager("radio.rate_control", keyed);
    for (const pb::Attribute& attribute : scenario.attributes())
    {
        if (attribute.name() == RATE_MANAGER)
        {
            name = CheckedManager("ns3." + attribute.name(), attribute.value());
        }
    }
    return name == constant && scenario.open_radios() ? TunedRateManager::GetTypeId().GetName()
                                                      : name;
}

bool MayChangeWifi(const pb::Attribute& attribute)
{
    TypeId type;
    return !TypeId::LookupByNameFailSafe(attribute.name().substr(0, attribute.name().rfind("::")),
                                         &type) ||
           type.GetGroupName() == "Wifi" || type.GetGroupName() == "Hearsay";
}

WifiChannel::Shortcut ShortcutFor(const pb::Scenario& scenario, const pb::Network& network)
{
    const auto& attributes = scenario.attributes();
    if (network.radio().channel_megahertz() > 0 ||
        std::any_of(attributes.begin(), attributes.end(), MayChangeWifi))
    {
        return WifiChannel::Shortcut::NONE;
    }
    const bool macListens =
        HasAccessPoints(network) || scenario.report_signals() ||
        RateManagerOf(scenario, network.radio()) != "ns3::ConstantRateWifiManager";
    return macListens ? WifiChannel::Shortcut::IN_THE_PHY : WifiChannel::Shortcut::PAST_THE_MAC;
}

/// 802.11's default EDCA parameters under dot11OCBActivated. The scenario's `ns3` keys are
/// enforced afterwards.
void UseCategoriesOutsideBss(const WifiMac& mac)
{
    struct Category
    {
        AcIndex index;
        uint8_t aifsn;
        uint32_t minWindow;
        uint32_t maxWindow;
    };
    for (const Category& category : {Category{AC_VO, 2, 3, 7},
                                     Category{AC_VI, 3, 7, 15},
                                     Category{AC_BE, 6, 15, 1023},
                                     Category{AC_BK, 9, 15, 1023}})
    {
        const Ptr<QosTxop> txop = mac.GetQosTxop(category.index);
        txop->SetAifsns({category.aifsn});
        txop->SetMinCws({category.minWindow});
        txop->SetMaxCws({category.maxWindow});
        txop->SetTxopLimits({Time()});
    }
}

} // namespace

WifiInstaller::PhyHelper::PhyHelper()
{
    HEARSAY_PHY_FACTORIES.front().SetTypeId(SelectiveWifiPhy::GetTypeId());
}

WifiInstaller::WifiInstaller(const pb::Scenario& scenario,
                             const pb::Network& network,
                             const Space& space,
                             int64_t stream,
                             Capture* capture)
    : m_scenario(scenario),
      m_settings(network.radio()),
      m_hasCells(HasAccessPoints(network))
{
    LossChain chain;
    {
        const AbortGuard guard(InTermsOf(network,
                                         "radio.propagation: ns-3 refused the value of an "
                                         "attribute; it takes plain numbers in its own units"),
                               AbortGuard::BAD_INPUT);
        chain = MakeLossChain(m_settings, scenario);
    }
    ConfigurePhy(chain);
    m_channel = std::make_unique<WifiChannel>(network,
                                              space,
                                              chain,
                                              stream,
                                              ShortcutFor(scenario, network),
                                              capture);
    m_phyHelper.SetChannel(m_channel->GetStockChannel());
    m_helper.SetStandard(StandardOf(m_settings));
    m_helper.SetRemoteStationManager(RateManagerOf(scenario, m_settings));
    m_helper.DisableFlowControl();
}

void WifiInstaller::ConfigurePhy(const LossChain& chain)
{
    const auto set = [this](const std::string& attribute, const AttributeValue& value) {
        if (!IsGiven(m_scenario, WifiPhy::GetTypeId(), attribute))
        {
            m_phyHelper.Set(attribute, value);
        }
    };
    if (m_settings.has_noise_figure_db())
    {
        set("RxNoiseFigure", DoubleValue(m_settings.noise_figure_db()));
    }
    std::optional<double> weakest;
    if (m_settings.has_sensitivity_dbm())
    {
        constexpr double USUAL_FLOOR_DBM = -101; // below which a signal does not even interfere
        weakest = m_settings.sensitivity_dbm();
        set("CcaSensitivity", DoubleValue(weakest.value()));
        set("RxSensitivity", DoubleValue(std::min(USUAL_FLOOR_DBM, weakest.value())));
    }
    double dbm = m_settings.tx_power_dbm();
    if (m_settings.propagation() == "two-ray")
    {
        // Without this threshold, frames at high rates would thin out far beyond the range.
        weakest = WeakestDecodable(m_settings);
        dbm = weakest.value() - GainAt(chain, m_settings.range(), 0);
    }
    if (const TypeId detector = ThresholdPreambleDetectionModel::GetTypeId();
        weakest && !IsGiven(m_scenario, detector, "MinimumRssi"))
    {
        m_phyHelper.SetPreambleDetectionModel(detector.GetName(),
                                              "MinimumRssi",
                                              DoubleValue(weakest.value()));
    }
    HEARSAY_LOG(radio, "sending at " << dbm << " dBm");
    set("TxPowerStart", DoubleValue(dbm));
    set("TxPowerEnd", DoubleValue(dbm));
    if (m_settings.channel_megahertz() > 0)
    {
        set("ChannelSettings",
            StringValue("{0, " + std::to_string(m_settings.channel_megahertz()) +
                        (IsInLowBand(m_settings) ? ", BAND_2_4GHZ, 0}" : ", BAND_5GHZ, 0}")));
    }
}

Ptr<WifiNetDevice> WifiInstaller::Install(const Ptr<Node>& node,
                                          const pb::Membership& member,
                                          int64_t stream)
{
    WifiMacHelper mac;
    if (m_hasCells)
    {
        mac.SetType(member.access_point() ? "ns3::ApWifiMac" : "ns3::StaWifiMac",
                    "Ssid",
                    SsidValue(Ssid("hearsay")));
    }
    else if (m_settings.ocb() && !IsGiven(m_scenario, WifiMac::GetTypeId(), "QosSupported"))
    {
        mac.SetType("ns3::AdhocWifiMac", "QosSupported", BooleanValue(true));
    }
    else
    {
        mac.SetType("ns3::AdhocWifiMac");
    }
    const NetDeviceContainer installed = m_helper.Install(m_phyHelper, mac, node);
    // NOLINTNEXTLINE(readability-static-accessed-through-instance): not static in ns-3.37
    m_helper.AssignStreams(installed, stream);
    const auto device = DynamicCast<WifiNetDevice>(installed.Get(0));
    if (device->GetMtu() < MtuOf(m_settings))
    {
        throw BadScenario("ns3.ns3::WifiNetDevice::Mtu: is below radio.mtu; set that key instead");
    }
    const Ptr<WifiPhy> phy = device->GetPhy();
#if HEARSAY_MISSES_FAST_DSSS
    if (phy->GetStandard() == WIFI_STANDARD_80211b)
    {
        phy->SetMaxModulationClassSupported(WIFI_MOD_CLASS_HR_DSSS);
    }
#endif
    m_channel->Add(device, member);
    if (member.tuning().has_tx_power_dbm())
    {
        phy->SetTxPowerStart(member.tuning().tx_power_dbm());
        phy->SetTxPowerEnd(member.tuning().tx_power_dbm());
    }
    ConfigureMac(*device);
    ConfigureRates(*device, member.tuning());
    return device;
}

void WifiInstaller::ConfigureMac(WifiNetDevice& device) const
{
    const Ptr<WifiMac> mac = device.GetMac();
    if (const Ptr<HeConfiguration> ax = device.GetHeConfiguration())
    {
        // The rates that 802.11ax is known by. ns-3's default is the longest interval.
        SetUnlessGiven(m_scenario, ax, "GuardInterval", TimeValue(NanoSeconds(800)));
    }
    if (m_settings.channel_megahertz() > 0 && m_settings.without_aggregation())
    {
        SetUnlessGiven(m_scenario, mac, "BE_MaxAmpduSize", UintegerValue(0));
        SetUnlessGiven(m_scenario, mac, "VI_MaxAmpduSize", UintegerValue(0));
    }
    if (m_settings.ocb() && mac->GetQosSupported())
    {
        UseCategoriesOutsideBss(*mac);
    }
    if (mac->GetTypeOfStation() == AP && m_settings.beacon_interval() > 0)
    {
        const TimeValue interval(NanoSeconds(m_settings.beacon_interval()));
        SetUnlessGiven(m_scenario, mac, "BeaconInterval", interval);
    }
#if !HEARSAY_CAN_REPEAT_ASSOCIATION
    if (mac->GetTypeOfStation() == STA)
    {
        // A station whose request is lost scans again instead, after MaxMissedBeacons intervals.
        SetUnlessGiven(m_scenario, mac, "AssocRequestTimeout", TimeValue(Years(20)));
    }
#endif
}

void WifiInstaller::ConfigureRates(WifiNetDevice& device, const pb::Tuning& ofGroup) const
{
    const Ptr<WifiRemoteStationManager> manager = device.GetRemoteStationManager();
    const StringValue mode(ofGroup.wifi_mode().empty() ? m_settings.wifi_mode()
                                                       : ofGroup.wifi_mode());
    SetUnlessGiven(m_scenario, manager, "NonUnicastMode", mode);
    if (DynamicCast<ConstantRateWifiManager>(manager))
    {
        const StringValue basic(IsInLowBand(m_settings) ? "ErpOfdmRate6Mbps" : "OfdmRate6Mbps");
        const bool aggregates = m_settings.channel_megahertz() > 0;
        SetUnlessGiven(m_scenario, manager, "DataMode", mode);
        SetUnlessGiven(m_scenario, manager, "ControlMode", aggregates ? basic : mode);
    }
}

} // namespace ns3::hearsay
