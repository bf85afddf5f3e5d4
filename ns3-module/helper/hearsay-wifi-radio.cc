#include "hearsay-wifi-radio.h"

#include "../model/hearsay-log.h"
#include "../model/hearsay-trace.h"
#include "../model/radio/hearsay-loss-model.h"
#include "../model/radio/hearsay-propagation.h"
#include "../model/radio/hearsay-wifi-phy.h"
#include "../model/stats/hearsay-wifi-audit.h"
#include "hearsay-attributes.h"

#include "ns3/config.h"
#include "ns3/double.h"
#include "ns3/ssid.h"
#include "ns3/string.h"
#include "ns3/wifi-mac.h"
#include "ns3/wifi-net-device.h"
#include "ns3/yans-wifi-channel.h"
#include "ns3/yans-wifi-helper.h"

#include <algorithm>

namespace ns3::hearsay
{
namespace
{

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

// All goes through attribute defaults, so that the scenario's own attributes can win.
void SetDefaults(const pb::Radio& radio)
{
    const StringValue mode(radio.wifi_mode());
    Config::SetDefault("ns3::ConstantRateWifiManager::DataMode", mode);
    Config::SetDefault("ns3::ConstantRateWifiManager::ControlMode", mode);
    Config::SetDefault("ns3::WifiRemoteStationManager::NonUnicastMode", mode);
    SetLossDefaults(radio);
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
              Ledger& ledger,
              Capture* capture)
        : m_settings(scenario.radio()),
          m_space(space),
          m_ledger(ledger),
          m_capture(capture),
          m_elevation(ElevationOf(m_settings)),
          m_infrastructure(std::any_of(scenario.groups().begin(),
                                       scenario.groups().end(),
                                       [](const pb::Group& g) { return g.access_point(); }))
    {
        SetDefaults(m_settings);
        ApplyAttributes(scenario);
        m_plainLoss =
            ObjectFactory(LossTypeOf(m_settings).GetName()).Create<PropagationLossModel>();
        DoubleValue power(m_settings.tx_power_dbm());
        if (m_settings.propagation() == "two-ray")
        {
            // Without the threshold, frames at high rates would thin out far beyond the range.
            const double weakest = WeakestDecodable(m_settings);
            Config::SetDefault("ns3::ThresholdPreambleDetectionModel::MinimumRssi",
                               DoubleValue(weakest));
            power = weakest - GainAt(m_plainLoss, m_settings.range());
        }
        HEARSAY_LOG(radio, "sending at " << power.Get() << " dBm");
        Config::SetDefault("ns3::WifiPhy::TxPowerStart", power);
        Config::SetDefault("ns3::WifiPhy::TxPowerEnd", power);
        ApplyAttributes(scenario);

        m_loss = CreateObject<SpaceLoss>(space, m_plainLoss, [this](auto from, auto to, auto dbm) {
            if (const auto& audit = m_stations[to].audit)
            {
                audit->Expect(*m_stations[from].audit, dbm, m_delay->Latest());
            }
        });
        m_loss->AssignStreams(stream);
        m_delay = CreateObject<SpaceDelay>(space);
        m_phyHelper.SetChannel(MakeChannel());
        m_helper.SetStandard(StandardOf(m_settings.standard()));
        m_helper.SetRemoteStationManager(RateManagerOf(scenario));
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
        // NOLINTNEXTLINE(readability-static-accessed-through-instance): not static in ns-3.37
        m_helper.AssignStreams(installed, stream);
        const auto device = DynamicCast<WifiNetDevice>(installed.Get(0));
        const auto phy = DynamicCast<SelectiveWifiPhy>(device->GetPhy());
#if HEARSAY_MISSES_FAST_DSSS
        if (phy->GetStandard() == WIFI_STANDARD_80211b)
        {
            phy->SetMaxModulationClassSupported(WIFI_MOD_CLASS_HR_DSSS);
        }
#endif
        if (m_stations.empty() && m_settings.indexed())
        {
            PlanIndex(*phy);
        }
        const auto mobility = node->GetObject<PathMobilityModel>();
        mobility->node = m_stations.size();
        mobility->SetElevation(m_elevation);
        m_stations.push_back({device, phy});
        if (m_index)
        {
            AddToIndex(mobility);
        }
        if (m_capture != nullptr)
        {
            Listen<Ptr<const Packet>, double>(
                phy,
                "PhyTxBegin",
                [this, sender = PeekPointer(mobility)](auto frame, auto) {
                    if (sender->IsPresent())
                    {
                        m_capture->Write(frame);
                    }
                });
        }
        return device;
    }

    void Audit(uint32_t node, EnergyMeter* meter) override
    {
        Station& station = m_stations[node];
        station.audit = std::make_unique<WifiAudit>(station.device, m_medium, m_ledger, meter);
    }

    void SetPresent(uint32_t node, bool present) override
    {
        m_stations[node].audit->mac.SetPresent(present);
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
        const Station& station = m_stations[node];
        if (asleep)
        {
            station.phy->FallAsleep([&mac = station.audit->mac]() { return mac.HasWaiting(); });
        }
        else
        {
            station.phy->Wake();
        }
    }

    void Close() override
    {
        for (const Station& station : m_stations)
        {
            station.audit->Close(station.phy->Receiving());
        }
    }

  private:
    struct Station
    {
        Ptr<WifiNetDevice> device;
        Ptr<SelectiveWifiPhy> phy;
        /// A stock channel with only this PHY on it, so that ns-3's own code does the delivery.
        Ptr<YansWifiChannel> inlet{};
        std::unique_ptr<WifiAudit> audit{};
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
            HEARSAY_LOG(radio, "signals reach " << *reach << " m");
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
    Ledger& m_ledger;
    Capture* m_capture;
    double m_elevation;
    bool m_infrastructure;
    Ptr<PropagationLossModel> m_plainLoss;
    Ptr<PropagationLossModel> m_loss;
    Ptr<SpaceDelay> m_delay;
    MacAudit::Medium m_medium{true};
    WifiHelper m_helper;
    SelectivePhyHelper m_phyHelper;
    std::vector<Station> m_stations;
};

} // namespace

std::unique_ptr<Radio> MakeWifiRadio(const pb::Scenario& scenario,
                                     const Space& space,
                                     int64_t stream,
                                     Ledger& ledger,
                                     Capture* capture)
{
    return std::make_unique<WifiRadio>(scenario, space, stream, ledger, capture);
}

} // namespace ns3::hearsay
