#include "hearsay-wifi-adapter.h"

#include "../hearsay-trace.h"
#include "../mobility/hearsay-path-mobility.h"
#include "hearsay-association.h"

#include "ns3/node.h"
#include "ns3/sta-wifi-mac.h"

namespace ns3::hearsay
{

WifiAdapter::WifiAdapter(const Ptr<WifiNetDevice>& device, Network& network)
    : Adapter(network),
      m_device(device),
      m_phy(DynamicCast<SelectiveWifiPhy>(device->GetPhy())),
      m_audit(device, network.audits, network.ledger, Meter()),
      m_guard(BlockAckGuard::For(device->GetMac(), m_audit.mac))
{
    CompleteAssociations(device->GetMac());
    if (network.scenario.report_signals())
    {
        m_signals.emplace(device);
    }
    if (network.scenario.open_radios())
    {
        m_tuner.emplace(device);
    }
    if (!m_phy)
    {
        return;
    }
    m_phy->audit = &m_audit;
#if !HEARSAY_STATIONS_CAN_SLEEP
    // A signal that it remembers would drown all weaker ones, its access point's too.
    if (device->GetMac()->GetTypeOfStation() == STA)
    {
        Listen<Mac48Address>(device->GetMac(), "DeAssoc", [this](auto) { m_phy->ForgetSignals(); });
    }
#endif
}

void WifiAdapter::SetPresent(bool present)
{
    if (!m_phy)
    {
        Adapter::SetPresent(present);
    }
    m_device->GetNode()->GetObject<PathMobilityModel>()->SetPresent(present);
    m_audit.mac.SetPresent(present);
}

void WifiAdapter::SetAsleep(bool asleep)
{
    if (!m_phy)
    {
        Adapter::SetAsleep(asleep);
    }
#if !HEARSAY_STATIONS_CAN_SLEEP
    if (m_device->GetMac()->GetTypeOfStation() == STA)
    {
        throw BadScenario("groups: the stations of an access point cannot sleep before "
                          "ns-3.41; do without access_point, or use radio.model ideal");
    }
#endif
    asleep ? m_phy->FallAsleep([this]() { return m_audit.mac.HasWaiting(); }) : m_phy->Wake();
}

void WifiAdapter::Tune(const pb::Tuning& tuning)
{
    if (!m_phy && (!tuning.wifi_mode().empty() || tuning.bits_per_second() > 0))
    {
        Refuse("set their rate");
    }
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
    m_audit.Close(m_phy ? m_phy->Receiving() : 0);
}

} // namespace ns3::hearsay
