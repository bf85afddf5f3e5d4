#include "hearsay-wifi-tuner.h"

#include "../hearsay-trace.h"
#include "../stats/hearsay-mac-audit.h"
#include "../stats/hearsay-packet-id.h"
#include "ns3/node.h"
#include "ns3/wifi-phy.h"
#include <algorithm>
#include <utility>

namespace ns3::hearsay
{

NS_OBJECT_ENSURE_REGISTERED(TunedRateManager);

TypeId TunedRateManager::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::hearsay::TunedRateManager")
                                  .SetParent<ConstantRateWifiManager>()
                                  .SetGroupName("Hearsay")
                                  .AddConstructor<TunedRateManager>();
    return tid;
}

// The parent's version is private, so this borrows the vector that a broadcast would get.
WifiTxVector TunedRateManager::DoGetDataTxVector(WifiRemoteStation* station,
                                                 HEARSAY_MEGAHERTZ allowedWidth)
{
    const std::string tuned = modeFor(GetAddress(station));
    WifiModeValue mode;
    tuned.empty() ? GetAttribute("DataMode", mode) : mode.Set(WifiMode(tuned));
    WifiModeValue ofBroadcasts;
    GetAttribute("NonUnicastMode", ofBroadcasts);
    SetAttribute("NonUnicastMode", mode);
    WifiMacHeader broadcast(WIFI_MAC_DATA);
    broadcast.SetAddr1(Mac48Address::GetBroadcast());
    WifiTxVector vector = GetDataTxVector(broadcast, allowedWidth);
    SetAttribute("NonUnicastMode", ofBroadcasts);

    vector.SetGuardInterval(HEARSAY_GUARD_INTERVAL(mode.Get(),
                                                   GetShortGuardIntervalSupported(station),
                                                   GetGuardInterval(station)));
    constexpr int MODES_PER_STREAM = 8;
    vector.SetNss(
        vector.GetModulationClass() == WIFI_MOD_CLASS_HT
            ? 1 + mode.Get().GetMcsValue() / MODES_PER_STREAM
            : std::min(GetMaxNumberOfTransmitStreams(), GetNumberOfSupportedStreams(station)));
    return vector;
}

WifiTuner::WifiTuner(const Ptr<WifiNetDevice>& device)
    : m_phy(device->GetPhy()),
      m_manager(device->GetRemoteStationManager()),
      m_tunings{device->GetNode()->GetId()},
      m_ownPower(m_phy->GetTxPowerStart(), m_phy->GetTxPowerEnd())
{
    m_manager->GetAttribute("NonUnicastMode", m_ownBroadcastMode);
    if (const auto tuned = DynamicCast<TunedRateManager>(m_manager))
    {
        tuned->modeFor = [this](Mac48Address receiver) {
            const WifiMpdu* next = NextTo(receiver);
            return (next != nullptr ? TuningOf(*next) : m_tunings.latest).wifi_mode();
        };
    }
    using Mpdu = Ptr<const WifiMpdu>;
    for (const Ptr<WifiMacQueue>& queue : QueuesOf(*device->GetMac()))
    {
        Listen<Mpdu>(queue, "Enqueue", [this](auto&& mpdu) { Entering(mpdu); });
        Listen<Mpdu>(queue, "Dequeue", [this](auto&&) { PrepareBroadcast(); });
    }
    // The PHY takes its power after this trace source, for the meter and for the channel.
    Listen<WifiConstPsduMap, WifiTxVector, double>(
        m_phy,
        "PhyTxPsduBegin",
        [this](auto&& psdus, auto&&...) { SetPower(TuningOf(**psdus.begin()->second->begin())); });
}

void WifiTuner::Tune(const pb::Tuning& tuning)
{
    m_tunings.latest = tuning;
    PrepareBroadcast();
}

pb::Tuning WifiTuner::TuningOf(const WifiMpdu& mpdu) const
{
    Ptr<const Packet> first;
    ForEachPacketIn(mpdu, [&](auto&& packet) { first = first ? first : packet; });
    return m_tunings.Of(first);
}

const WifiMpdu* WifiTuner::NextTo(Mac48Address receiver)
{
    const auto next = std::find_if(m_queued.begin(), m_queued.end(), [&](auto&& mpdu) {
        return mpdu->GetHeader().GetAddr1() == receiver && mpdu->IsQueued() &&
               mpdu->GetExpiryTime() > Simulator::Now();
    });
    return next == m_queued.end() ? nullptr : PeekPointer(*next);
}

// The frame does not count as queued yet, and may be sent within this event.
void WifiTuner::Entering(const Ptr<const WifiMpdu>& mpdu)
{
    if (!mpdu->GetHeader().IsData())
    {
        return;
    }
    while (!m_queued.empty() && !m_queued.front()->IsQueued())
    {
        m_queued.pop_front();
    }
    if (mpdu->GetHeader().GetAddr1().IsBroadcast() &&
        NextTo(Mac48Address::GetBroadcast()) == nullptr)
    {
        SetBroadcastMode(TuningOf(*mpdu).wifi_mode());
        Simulator::ScheduleNow(&WifiTuner::PrepareBroadcast, this);
    }
    m_queued.push_back(mpdu);
}

// ns-3 asks nobody for a broadcast's rate, so it has to be in place before the frame's turn.
void WifiTuner::PrepareBroadcast()
{
    m_broadcastExpiry.Cancel();
    if (const WifiMpdu* next = NextTo(Mac48Address::GetBroadcast()))
    {
        SetBroadcastMode(TuningOf(*next).wifi_mode());
        m_broadcastExpiry = Simulator::Schedule(next->GetExpiryTime() - Simulator::Now(),
                                                &WifiTuner::PrepareBroadcast,
                                                this);
    }
}

void WifiTuner::SetBroadcastMode(const std::string& mode)
{
    if (std::exchange(m_broadcastMode, mode) != mode)
    {
        m_manager->SetAttribute("NonUnicastMode",
                                mode.empty() ? m_ownBroadcastMode : WifiModeValue(WifiMode(mode)));
    }
}

void WifiTuner::SetPower(const pb::Tuning& tuning)
{
    m_phy->SetTxPowerStart(tuning.has_tx_power_dbm() ? tuning.tx_power_dbm() : m_ownPower.first);
    m_phy->SetTxPowerEnd(tuning.has_tx_power_dbm() ? tuning.tx_power_dbm() : m_ownPower.second);
}

} // namespace ns3::hearsay
