#include "hearsay-wifi-adapter.h"

#include "../hearsay-trace.h"
#include "../mobility/hearsay-path-mobility.h"
#include "../stats/hearsay-packet-id.h"
#include "../stats/hearsay-udp-view.h"
#include "hearsay-association.h"

#include "ns3/channel.h"
#include "ns3/frame-exchange-manager.h"
#include "ns3/node.h"
#include "ns3/sta-wifi-mac.h"
#include "ns3/wifi-psdu.h"
#include "ns3/wifi-utils.h"

namespace ns3::hearsay
{

Ptr<WifiNetDevice> WifiAdapter::Accept(const Ptr<NetDevice>& device)
{
    const auto wifi = DynamicCast<WifiNetDevice>(device);
    return wifi && wifi->GetNPhys() == 1 && wifi->GetChannel() ? wifi : nullptr;
}

bool WifiAdapter::CanSleep(const WifiNetDevice& device)
{
    constexpr bool STATIONS_CAN = HEARSAY_STATIONS_CAN_SLEEP;
    return STATIONS_CAN || device.GetMac()->GetTypeOfStation() != STA;
}

WifiAdapter::WifiAdapter(const Ptr<WifiNetDevice>& device, Network& network)
    : Adapter(network),
      m_device(device),
      m_builtPhy(DynamicCast<SelectiveWifiPhy>(device->GetPhy())),
      m_phy(device->GetPhy()),
      m_audit(device, network.audits, network.ledger, Meter()),
      m_guard(BlockAckGuard::For(device->GetMac(), m_audit.mac))
{
    CompleteAssociations(device->GetMac());
    if (network.scenario.report_signals())
    {
        m_signals.emplace(device->GetMac()->GetAddress());
    }
    if (m_signals || network.scenario.report_overheard())
    {
        TapPhy();
    }
    if (network.scenario.open_radios())
    {
        m_tuner.emplace(device);
    }
    if (m_builtPhy)
    {
        m_builtPhy->audit = &m_audit;
    }
    else
    {
        m_watch = ChannelWatch::Join(*device, m_audit);
        m_audit.mac.FollowBridging();
    }
#if !HEARSAY_STATIONS_CAN_SLEEP
    // A signal that it remembers would drown all weaker ones, its access point's too.
    if (device->GetMac()->GetTypeOfStation() == STA)
    {
        Listen<Mac48Address>(device->GetMac(), "DeAssoc", [this](auto) { m_phy.ForgetSignals(); });
    }
#endif
}

// No trace source will do: they tell of an aggregate only after its frames have been handed up.
void WifiAdapter::TapPhy()
{
    auto* mac = PeekPointer(m_device->GetMac()->GetFrameExchangeManager());
    m_device->GetPhy()->SetReceiveOkCallback(
        RxOkCallback([this, mac](const Ptr<const WifiPsdu>& psdu,
                                 RxSignalInfo info,
                                 const WifiTxVector& vector,
                                 const std::vector<bool>& statuses) {
            const WifiMpdu& mpdu = **psdu->begin();
            const bool single = psdu->GetNMpdus() == 1; // an aggregate comes frame by frame first
            if (single && m_signals)
            {
                const bool divided = HEARSAY_SUBFRAME_SNR_DIVIDES_DBM && statuses.empty();
                m_signals->Note(
                    mpdu,
                    {info.rssi, divided ? info.rssi - info.rssi / info.snr : RatioToDb(info.snr)});
            }
            if (single && m_overhear && mpdu.GetHeader().IsData() && !psdu->GetAddr1().IsGroup())
            {
                ForEachPacketIn(mpdu,
                                [this](auto&& packet) { m_overhear(packet, UdpView::LLC_BYTES); });
            }
            mac->Receive(psdu, info, vector, statuses);
        }));
}

void WifiAdapter::SetPresent(bool present)
{
    m_watch ? m_watch->SetPresent(*m_device->GetPhy(), present)
            : m_device->GetNode()->GetObject<PathMobilityModel>()->SetPresent(present);
    m_audit.mac.SetPresent(present);
}

void WifiAdapter::SetAsleep(bool asleep)
{
    if (!CanSleep(*m_device))
    {
        throw BadScenario(
            std::string("groups: the stations of an access point cannot sleep before ns-3.41") +
            (m_builtPhy ? "; do without access_point, or use radio.model ideal" : ""));
    }
    if (m_builtPhy)
    {
        m_builtPhy->isResting = asleep;
    }
    asleep ? m_phy.FallAsleep([this]() { return m_audit.mac.HasWaiting(); }) : m_phy.Wake();
}

void WifiAdapter::Tune(const pb::Tuning& tuning)
{
    m_tuner.value().Tune(tuning);
}

pb::Tuning WifiAdapter::Untuned() const
{
    WifiMacHeader broadcast(WIFI_MAC_DATA);
    broadcast.SetAddr1(Mac48Address::GetBroadcast());
    const Ptr<WifiPhy> phy = m_device->GetPhy();
    const WifiTxVector vector =
        m_device->GetRemoteStationManager()->GetDataTxVector(broadcast, phy->GetChannelWidth());
    pb::Tuning tuning;
    tuning.set_tx_power_dbm(phy->GetTxPowerStart());
    tuning.set_bits_per_second(static_cast<double>(vector.GetMode().GetDataRate(vector)));
    return tuning;
}

Signal WifiAdapter::SignalOf(uint64_t packet) const
{
    return m_signals.value().Of(packet);
}

bool WifiAdapter::IsAtRest() const
{
    const auto station = DynamicCast<StaWifiMac>(m_device->GetMac());
    return !m_audit.mac.HasWaiting() && !(station && station->IsAssociated());
}

void WifiAdapter::Close()
{
    m_audit.Close(SignalsAt(*m_device->GetPhy()));
}

} // namespace ns3::hearsay
