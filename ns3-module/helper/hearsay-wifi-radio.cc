#include "hearsay-wifi-radio.h"

#include "../model/hearsay-trace.h"
#include "../model/radio/hearsay-propagation.h"
#include "../model/radio/hearsay-wifi-phy.h"
#include "hearsay-attributes.h"

#include "ns3/config.h"
#include "ns3/double.h"
#include "ns3/ssid.h"
#include "ns3/string.h"
#include "ns3/wifi-mac-queue.h"
#include "ns3/wifi-mac.h"
#include "ns3/wifi-net-device.h"
#include "ns3/wifi-radio-energy-model.h"
#include "ns3/yans-wifi-channel.h"
#include "ns3/yans-wifi-helper.h"

#include <algorithm>

namespace ns3::hearsay
{
namespace
{

/// ns-3's preamble detection drops weaker frames, so two-ray aims at this for the range.
constexpr double WEAKEST_PREAMBLE_DBM = -82;
constexpr double ANTENNA_HEIGHT = 1.5;

class SelectivePhyHelper : public YansWifiPhyHelper
{
  public:
    SelectivePhyHelper()
    {
        HEARSAY_PHY_FACTORIES.front().SetTypeId(SelectiveWifiPhy::GetTypeId());
    }
};

WifiStandard StandardOf(const std::string& name)
{
    const std::map<std::string, WifiStandard> standards{{"802.11a", WIFI_STANDARD_80211a},
                                                        {"802.11b", WIFI_STANDARD_80211b},
                                                        {"802.11g", WIFI_STANDARD_80211g},
                                                        {"802.11p", WIFI_STANDARD_80211p}};
    if (standards.count(name) == 0)
    {
        throw BadScenario("radio.standard: unknown standard " + name);
    }
    return standards.at(name);
}

Ptr<PropagationLossModel> MakeLoss(const std::string& propagation)
{
    const std::string name = propagation == "disk"      ? "ns3::RangePropagationLossModel"
                             : propagation == "two-ray" ? "ns3::TwoRayGroundPropagationLossModel"
                                                        : propagation;
    TypeId type;
    if (!TypeId::LookupByNameFailSafe(name, &type) ||
        !type.IsChildOf(PropagationLossModel::GetTypeId()) || !type.HasConstructor())
    {
        throw BadScenario("radio.propagation: ns-3 has no propagation loss model " + name);
    }
    return ObjectFactory(name).Create<PropagationLossModel>();
}

// All goes through attribute defaults, so that the scenario's own attributes can win.
void SetDefaults(const pb::Radio& radio)
{
    const StringValue mode(radio.wifi_mode());
    Config::SetDefault("ns3::ConstantRateWifiManager::DataMode", mode);
    Config::SetDefault("ns3::ConstantRateWifiManager::ControlMode", mode);
    Config::SetDefault("ns3::WifiRemoteStationManager::NonUnicastMode", mode);
    Config::SetDefault("ns3::RangePropagationLossModel::MaxRange", DoubleValue(radio.range()));
    const std::string& standard = radio.standard();
    const DoubleValue hertz(standard == "802.11p"   ? 5.86e9
                            : standard == "802.11a" ? 5.18e9
                                                    : 2.412e9);
    Config::SetDefault("ns3::FriisPropagationLossModel::Frequency", hertz);
    Config::SetDefault("ns3::TwoRayGroundPropagationLossModel::Frequency", hertz);
    Config::SetDefault("ns3::TwoRayGroundPropagationLossModel::HeightAboveZ",
                       DoubleValue(ANTENNA_HEIGHT));
#if !HEARSAY_CAN_REPEAT_ASSOCIATION
    // A station whose request is lost scans again instead, after MaxMissedBeacons intervals.
    Config::SetDefault("ns3::StaWifiMac::AssocRequestTimeout", TimeValue(Years(20)));
#endif
}

class WifiRadio : public Radio
{
  public:
    WifiRadio(const pb::Scenario& scenario,
              const Space& space,
              int64_t stream,
              Tally& tally,
              Capture* capture)
        : m_settings(scenario.radio()),
          m_space(space),
          m_tally(tally),
          m_capture(capture),
          m_infrastructure(std::any_of(scenario.groups().begin(),
                                       scenario.groups().end(),
                                       [](const pb::Group& g) { return g.access_point(); }))
    {
        SetDefaults(m_settings);
        ApplyAttributes(scenario);
        m_plainLoss = MakeLoss(m_settings.propagation());
        const DoubleValue power(m_settings.propagation() == "two-ray"
                                    ? WEAKEST_PREAMBLE_DBM - GainAt(m_plainLoss, m_settings.range())
                                    : m_settings.tx_power_dbm());
        Config::SetDefault("ns3::WifiPhy::TxPowerStart", power);
        Config::SetDefault("ns3::WifiPhy::TxPowerEnd", power);
        ApplyAttributes(scenario);

        m_loss = LossIn(space, m_plainLoss);
        m_loss->AssignStreams(stream);
        m_delay = DelayIn(space);
        m_phyHelper.SetChannel(MakeChannel());
        m_helper.SetStandard(StandardOf(m_settings.standard()));
        m_helper.SetRemoteStationManager("ns3::ConstantRateWifiManager");
        m_helper.DisableFlowControl();
    }

    Ptr<NetDevice> Install(Ptr<Node> node, bool accessPoint, int64_t stream) override
    {
        WifiMacHelper mac;
        if (m_infrastructure)
        {
            mac.SetType(accessPoint ? "ns3::ApWifiMac" : "ns3::StaWifiMac",
                        "Ssid",
                        SsidValue(Ssid("hearsay")));
        }
        else
        {
            mac.SetType("ns3::AdhocWifiMac");
        }
        const NetDeviceContainer installed = m_helper.Install(m_phyHelper, mac, node);
        m_helper.AssignStreams(installed, stream);
        const auto device = DynamicCast<WifiNetDevice>(installed.Get(0));
        const auto phy = DynamicCast<SelectiveWifiPhy>(device->GetPhy());
        if (m_stations.empty() && m_settings.indexed())
        {
            PlanIndex(*phy);
        }
        m_stations.push_back({device, phy, nullptr});
        if (m_index)
        {
            AddToIndex(node->GetObject<PathMobilityModel>());
        }
        if (m_capture != nullptr)
        {
            Listen<Ptr<const Packet>, double>(phy, "PhyTxBegin", [this](auto frame, auto) {
                m_capture->Write(frame);
            });
        }
        return device;
    }

    void Meter(uint32_t node, Ptr<WifiRadioEnergyModel> model) override
    {
        m_stations[node].phy->RegisterListener(model->GetPhyListener());
    }

    void SetAsleep(uint32_t node, bool asleep) override
    {
#if !HEARSAY_STATIONS_CAN_SLEEP
        if (m_stations[node].device->GetMac()->GetTypeOfStation() == STA)
        {
            throw BadScenario("groups: the stations of an access point cannot sleep before "
                              "ns-3.41; do without access_point, or use radio.model ideal");
        }
#endif
        m_stations[node].phy->SetAsleep(asleep);
    }

    void CountUnsent() override
    {
        for (const Station& station : m_stations)
        {
            if (const auto queue = station.device->GetMac()->GetTxopQueue(AC_BE_NQOS))
            {
                m_tally.Drop("queued_at_end", queue->GetNPackets());
            }
        }
    }

  private:
    struct Station
    {
        Ptr<WifiNetDevice> device;
        Ptr<SelectiveWifiPhy> phy;
        /// A stock channel with only this PHY on it, so that ns-3's own code does the delivery.
        Ptr<YansWifiChannel> inlet;
    };

    Ptr<YansWifiChannel> MakeChannel() const
    {
        auto channel = CreateObject<YansWifiChannel>();
        channel->SetPropagationLossModel(m_loss);
        channel->SetPropagationDelayModel(m_delay);
        return channel;
    }

    /// All PHYs are alike, so the first tells how far a signal can matter.
    void PlanIndex(const SelectiveWifiPhy& phy)
    {
        // The channel lowers the sensitivity threshold for signals narrower than 20 MHz.
        const double narrowing = 10 * std::log10(std::min(1.0, phy.GetChannelWidth() / 20.0));
        const double strongest = std::max<double>(phy.GetTxPowerStart(), phy.GetTxPowerEnd()) +
                                 phy.GetTxGain() + phy.GetRxGain();
        if (const auto reach = ReachOf(m_plainLoss, phy.GetRxSensitivity() + narrowing - strongest))
        {
            m_index.emplace(m_space, *reach);
        }
    }

    void AddToIndex(Ptr<PathMobilityModel> mobility)
    {
        const auto id = static_cast<uint32_t>(m_stations.size() - 1);
        Station& station = m_stations.back();
        station.inlet = MakeChannel();
        station.inlet->Add(station.phy);
        m_index->Add(mobility);
        station.phy->SetTransmitter([this, id](const Ptr<const WifiPpdu>& ppdu, double power) {
            for (const uint32_t receiver : m_index->Neighbours(id))
            {
                m_stations[receiver].inlet->Send(m_stations[id].phy, ppdu, power);
            }
        });
    }

    const pb::Radio& m_settings;
    Space m_space;
    Tally& m_tally;
    Capture* m_capture;
    bool m_infrastructure;
    Ptr<PropagationLossModel> m_plainLoss;
    Ptr<PropagationLossModel> m_loss;
    Ptr<PropagationDelayModel> m_delay;
    WifiHelper m_helper;
    SelectivePhyHelper m_phyHelper;
    std::vector<Station> m_stations;
};

} // namespace

std::unique_ptr<Radio> MakeWifiRadio(const pb::Scenario& scenario,
                                     const Space& space,
                                     int64_t stream,
                                     Tally& tally,
                                     Capture* capture)
{
    return std::make_unique<WifiRadio>(scenario, space, stream, tally, capture);
}

} // namespace ns3::hearsay
