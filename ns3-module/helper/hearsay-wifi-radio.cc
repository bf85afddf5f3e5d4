#include "hearsay-wifi-radio.h"

#include "../model/hearsay-log.h"
#include "../model/hearsay-trace.h"
#include "../model/radio/hearsay-association.h"
#include "../model/radio/hearsay-block-ack-guard.h"
#include "../model/radio/hearsay-fading-screen.h"
#include "../model/radio/hearsay-loss-model.h"
#include "../model/radio/hearsay-propagation.h"
#include "../model/radio/hearsay-shortcuts.h"
#include "../model/radio/hearsay-signal-log.h"
#include "../model/radio/hearsay-wifi-phy.h"
#include "../model/radio/hearsay-wifi-tuner.h"
#include "../model/stats/hearsay-wifi-audit.h"
#include "hearsay-abort-guard.h"
#include "hearsay-attributes.h"
#include "hearsay-wifi-defaults.h"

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

bool MayChangeWifi(const pb::Attribute& attribute)
{
    TypeId type;
    return !TypeId::LookupByNameFailSafe(attribute.name().substr(0, attribute.name().rfind("::")),
                                         &type) ||
           type.GetGroupName() == "Wifi" || type.GetGroupName() == "Hearsay";
}

class WifiRadio : public Radio
{
  public:
    WifiRadio(const pb::Scenario& scenario,
              const Space& space,
              int64_t stream,
              Ledger& ledger,
              Capture* capture)
        : m_scenario(scenario),
          m_settings(scenario.radio()),
          m_space(space),
          m_ledger(ledger),
          m_capture(capture),

          m_infrastructure(std::any_of(scenario.groups().begin(),
                                       scenario.groups().end(),
                                       [](const pb::Group& g) { return g.access_point(); }))
    {
        SetWifiDefaults(m_settings);
        SetLossDefaults(m_settings);
        ApplyAttributes(scenario);
        {
            const AbortGuard guard("radio.propagation: ns-3 refused the value of an attribute; it "
                                   "takes plain numbers in its own units",
                                   AbortGuard::BAD_INPUT);
            m_chain = MakeLossChain(scenario);
        }
        for (const pb::Group& group : scenario.groups())
        {
            m_highest = std::max(m_highest, ElevationOf(m_settings, group.antenna_height()));
        }
        DoubleValue power(m_settings.tx_power_dbm());
        if (m_settings.propagation() == "two-ray")
        {
            // Without the threshold, frames at high rates would thin out far beyond the range.
            const double weakest = WeakestDecodable(m_settings);
            Config::SetDefault("ns3::ThresholdPreambleDetectionModel::MinimumRssi",
                               DoubleValue(weakest));
            power = weakest - GainAt(m_chain, m_settings.range(), 0);
        }
        HEARSAY_LOG(radio, "sending at " << power.Get() << " dBm");
        Config::SetDefault("ns3::WifiPhy::TxPowerStart", power);
        Config::SetDefault("ns3::WifiPhy::TxPowerEnd", power);
        ApplyAttributes(scenario);

        m_loss = CreateObject<SpaceLoss>(space, m_chain, [this](auto from, auto to, auto dbm) {
            const bool linked = Linked(from, to);
            if (const auto& audit = m_stations[to].audit; audit && linked)
            {
                audit->Expect(*m_stations[from].audit, dbm, m_delay->Latest());
            }
            return linked;
        });
        m_loss->AssignStreams(stream);
        m_delay = CreateObject<SpaceDelay>(space);
        m_phyHelper.SetChannel(MakeChannel());
        m_helper.SetStandard(StandardOf(m_settings));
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
#if !HEARSAY_STATIONS_CAN_SLEEP
        // A signal that it remembers would drown all weaker ones, its access point's too.
        if (m_infrastructure && !accessPoint)
        {
            Listen<Mac48Address>(device->GetMac(), "DeAssoc", [own = PeekPointer(phy)](auto) {
                own->ForgetSignals();
            });
        }
#endif
#if HEARSAY_MISSES_FAST_DSSS
        if (phy->GetStandard() == WIFI_STANDARD_80211b)
        {
            phy->SetMaxModulationClassSupported(WIFI_MOD_CLASS_HR_DSSS);
        }
#endif
        if (m_stations.empty() && m_settings.indexed())
        {
            PlanIndex(*phy,
                      std::max<double>(phy->GetTxPowerStart(), phy->GetTxPowerEnd()) +
                          phy->GetTxGain());
        }
#ifdef HEARSAY_SHORTCUTS
        if (m_stations.empty())
        {
            ChooseShortcuts();
        }
        if (m_shortcuts)
        {
            m_shortcuts->Install(*device);
        }
#endif
        const auto mobility = node->GetObject<PathMobilityModel>();
        mobility->node = m_stations.size();
        m_stations.push_back({device, phy, mobility, node->GetId()});
        if (m_index)
        {
            AddToIndex();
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

    void Equip(uint32_t node, const pb::Group& group, RadioMeter* meter) override
    {
        Station& station = m_stations[node];
        station.mobility->SetElevation(ElevationOf(m_settings, group.antenna_height()));
        if (group.tuning().has_tx_power_dbm())
        {
            station.phy->SetTxPowerStart(group.tuning().tx_power_dbm());
            station.phy->SetTxPowerEnd(group.tuning().tx_power_dbm());
        }
        if (const std::string& mode = group.tuning().wifi_mode(); !mode.empty())
        {
            const auto manager = station.device->GetRemoteStationManager();
            manager->SetAttribute("NonUnicastMode", StringValue(mode));
            manager->SetAttributeFailSafe("DataMode", StringValue(mode));
            if (m_settings.channel_megahertz() == 0)
            {
                manager->SetAttributeFailSafe("ControlMode", StringValue(mode));
            }
        }
        station.audit = std::make_unique<WifiAudit>(station.device, m_medium, m_ledger, meter);
        station.guard = BlockAckGuard::For(station.device->GetMac(), station.audit->mac);
        CompleteAssociations(station.device->GetMac());
        if (m_scenario.report_signals())
        {
            station.signals = std::make_unique<SignalLog>(station.device);
        }
        if (m_scenario.open_radios())
        {
            station.tuner = std::make_unique<WifiTuner>(station.device);
        }
    }

    void Tune(uint32_t node, const pb::Tuning& tuning) override
    {
        m_stations[node].tuner->Tune(tuning);
    }

    Signal SignalOf(uint32_t node, uint64_t packet) const override
    {
        return m_stations[node].signals->Of(packet);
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

    bool TakesShortcuts() const override
    {
        return m_shortcuts.has_value();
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
        Ptr<PathMobilityModel> mobility;
        uint32_t ns3Id;
        /// A stock channel with only this PHY on it, so that ns-3's own code does the delivery.
        Ptr<YansWifiChannel> inlet{};
        std::unique_ptr<WifiAudit> audit{};
        std::unique_ptr<BlockAckGuard> guard{};
        std::unique_ptr<SignalLog> signals{};
        std::unique_ptr<WifiTuner> tuner{};
    };

    Ptr<YansWifiChannel> MakeChannel() const
    {
        auto channel = CreateObject<YansWifiChannel>();
        channel->SetPropagationLossModel(m_loss);
        channel->SetPropagationDelayModel(m_delay);
        return channel;
    }

    /// None without an index, so that the stock channel is always ns-3's own work.
    void ChooseShortcuts()
    {
        const auto& attributes = m_scenario.attributes();
        if (m_index && m_settings.channel_megahertz() == 0 &&
            std::none_of(attributes.begin(), attributes.end(), MayChangeWifi))
        {
            m_shortcuts.emplace(!m_infrastructure && !m_scenario.report_signals() &&
                                RateManagerOf(m_scenario) == "ns3::ConstantRateWifiManager");
        }
    }

    /// All PHYs are alike in what they notice, so any tells how far a signal of `dbm` can matter.
    void PlanIndex(const SelectiveWifiPhy& phy, double dbm)
    {
        constexpr double ROUNDING_DB = 1e-9;
        constexpr double EVERYWHERE = 1e12;
        // The channel lowers the sensitivity threshold for signals narrower than 20 MHz.
        const double narrowing = 10 * std::log10(std::min(1.0, phy.GetChannelWidth() / 20.0));
        m_weakestDbm = phy.GetRxSensitivity() + narrowing - phy.GetRxGain() - ROUNDING_DB;
        m_plannedDbm = dbm + ROUNDING_DB;
        m_screens = m_index || m_chain.size() > 1;
        const auto reach = ReachOf(m_chain, m_highest, m_weakestDbm - m_plannedDbm);
        m_screen = reach ? FadingScreen(m_chain, m_highest, m_weakestDbm - m_plannedDbm, *reach)
                         : FadingScreen();
        if (reach || m_index)
        {
            HEARSAY_LOG(radio, "signals reach " << reach.value_or(EVERYWHERE) << " m");
            m_index.emplace(m_space, reach.value_or(EVERYWHERE));
            for (const Station& station : m_stations)
            {
                m_index->Add(station.mobility);
            }
        }
    }

    void AddToIndex()
    {
        const auto id = static_cast<uint32_t>(m_stations.size() - 1);
        Station& station = m_stations.back();
        station.inlet = MakeChannel();
        station.inlet->Add(station.phy);
        m_index->Add(station.mobility);
        station.phy->SetTransmitter(
            [this, id](auto&& ppdu, double dbm) { Transmit(id, ppdu, dbm); });
    }

    void Transmit(uint32_t id, const Ptr<const WifiPpdu>& ppdu, double dbm)
    {
        const Station& sender = m_stations[id];
        if (dbm > m_plannedDbm)
        {
            // With room to spare, for an agent that raises its power in small steps.
            PlanIndex(*sender.phy, dbm + 1);
        }
        const Vector place = sender.mobility->GetPosition();
        for (const uint32_t neighbour : Neighbours(id))
        {
            const Station& receiver = m_stations[neighbour];
            if (!m_screens ||
                (!m_screen.RulesOut(m_space, place, id, *receiver.mobility) &&
                 m_loss->Strength(dbm, sender.mobility, receiver.mobility) >= m_weakestDbm))
            {
                Send(sender, receiver, ppdu, dbm);
            }
        }
    }

    void Send(const Station& sender,
              const Station& receiver,
              const Ptr<const WifiPpdu>& ppdu,
              double dbm) const
    {
#ifdef HEARSAY_SHORTCUTS
        if (m_shortcuts)
        {
            const Time delay = m_delay->GetDelay(sender.mobility, receiver.mobility);
            const double left = m_loss->CalcRxPower(dbm, sender.mobility, receiver.mobility);
            Shortcuts::Deliver(receiver.phy, receiver.ns3Id, ppdu, delay, left);
            return;
        }
#endif
        receiver.inlet->Send(sender.phy, ppdu, dbm);
    }

    const pb::Scenario& m_scenario;
    const pb::Radio& m_settings;
    Space m_space;
    Ledger& m_ledger;
    Capture* m_capture;

    bool m_infrastructure;
    LossChain m_chain;
    double m_highest{0};    ///< elevation of any node
    double m_plannedDbm{0}; ///< the strongest signal for which the index is made
    double m_weakestDbm{0}; ///< that a PHY notices
    bool m_screens{false};  ///< many that the index finds notice nothing
    FadingScreen m_screen;
    std::optional<Shortcuts> m_shortcuts;
    Ptr<SpaceLoss> m_loss;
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
