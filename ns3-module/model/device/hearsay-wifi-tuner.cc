#include "hearsay-wifi-tuner.h"

#include "../hearsay-trace.h"
#include "../stats/hearsay-mac-audit.h"
#include "../stats/hearsay-packet-id.h"
#include "ns3/node.h"
#include "ns3/socket.h"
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
    else if (DynamicCast<ConstantRateWifiManager>(m_manager))
    {
        m_manager->GetAttribute("DataMode", m_ownUnicastMode.emplace());
    }
    using Mpdu = Ptr<const WifiMpdu>;
    for (const Ptr<WifiMacQueue>& queue : QueuesOf(*device->GetMac()))
    {
        Listen<Mpdu>(queue, "Enqueue", [this](auto&& mpdu) { Entering(mpdu); });
        Listen<Mpdu>(queue, "Dequeue", [this](auto&&) {
            PrepareBroadcast();
            PrepareUnicast(nullptr);
        });
    }
    // Only now, as ns-3's traffic control would take the tag off.
    Listen<Ptr<const Packet>>(device->GetMac(), "MacTx", [this](auto&& packet) {
        if (const pb::Tuning tuning = m_tunings.Of(packet); tuning.has_priority())
        {
            SocketPriorityTag tag;
            tag.SetPriority(tuning.priority());
            ConstCast<Packet>(packet)->ReplacePacketTag(tag);
            m_hasPriorities = true;
        }
    });
    // The PHY takes its power after this trace source, for the meter and for the channel.
    Listen<WifiConstPsduMap, WifiTxVector, double>(
        m_phy,
        "PhyTxPsduBegin",
        [this](auto&& psdus, auto&&...) { SetPower(TuningOf(**psdus.begin()->second->begin())); });
}

void WifiTuner::Tune(const pb::Tuning& tuning)
{
    m_tunings.latest = tuning;
    m_tunings.latest.set_wifi_mode(ModeOf(tuning));
    PrepareBroadcast();
    PrepareUnicast(nullptr);
}

/// The host names the mode, unless only the program knows the standard.
std::string WifiTuner::ModeOf(const pb::Tuning& tuning) const
{
    if (tuning.bits_per_second() == 0 || !tuning.wifi_mode().empty())
    {
        return tuning.wifi_mode();
    }
    std::string rates;
    for (const WifiMode& mode : m_phy->GetModeList())
    {
        const uint64_t rate =
            mode.GetDataRate(std::min<HEARSAY_MEGAHERTZ>(m_phy->GetChannelWidth(), 20));
        if (static_cast<double>(rate) == tuning.bits_per_second())
        {
            return mode.GetUniqueName();
        }
        rates += (rates.empty() ? "" : ", ") + std::to_string(rate);
    }
    throw BadScenario(
        "protocol: an agent sets a rate that the program's device lacks; in bit/s it has " + rates);
}

pb::Tuning WifiTuner::TuningOf(const WifiMpdu& mpdu) const
{
    Ptr<const Packet> first;
    ForEachPacketIn(mpdu, [&](auto&& packet) { first = first ? first : packet; });
    return m_tunings.Of(first);
}

/// Without a receiver it finds any unicast.
const WifiMpdu* WifiTuner::NextTo(std::optional<Mac48Address> receiver)
{
    const auto next = std::find_if(m_queued.begin(), m_queued.end(), [&](auto&& mpdu) {
        const Mac48Address to = mpdu->GetHeader().GetAddr1();
        return (receiver ? to == receiver.value() : !to.IsGroup()) && mpdu->IsQueued() &&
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
        SetBroadcastMode(ModeOf(TuningOf(*mpdu)));
        Simulator::ScheduleNow(&WifiTuner::PrepareBroadcast, this);
    }
    PrepareUnicast(PeekPointer(mpdu));
    if (m_hasPriorities)
    {
        RefuseOvertaking(*mpdu);
    }
    m_queued.push_back(mpdu);
}

/// A rate is chosen for the oldest frame, so one of another category must not need another.
void WifiTuner::RefuseOvertaking(const WifiMpdu& entering)
{
    const WifiMacHeader& header = entering.GetHeader();
    const WifiMpdu* older = NextTo(header.GetAddr1());
    if (older == nullptr || !header.IsQosData())
    {
        return;
    }
    const std::string mode = ModeOf(TuningOf(entering));
    const auto differs = [&](auto test) {
        return std::any_of(m_queued.begin(), m_queued.end(), [&](auto&& mpdu) {
            return mpdu->IsQueued() && mpdu->GetHeader().GetAddr1() == header.GetAddr1() &&
                   test(*mpdu);
        });
    };
    if (differs([&](const WifiMpdu& other) {
            return other.GetHeader().GetQosTid() != header.GetQosTid();
        }) &&
        differs([&](const WifiMpdu& other) { return ModeOf(TuningOf(other)) != mode; }))
    {
        Simulator::ScheduleNow([]() { // ns-3's queue does not survive an exception
            throw BadScenario(
                "protocol: frames that differ in both priority and rate wait at one node, and ns-3 "
                "cannot give each its own rate then; vary only one of the two at a time");
        });
    }
}

// ns-3 asks nobody for a broadcast's rate, so it has to be in place before the frame's turn.
void WifiTuner::PrepareBroadcast()
{
    m_broadcastExpiry.Cancel();
    if (const WifiMpdu* next = NextTo(Mac48Address::GetBroadcast()))
    {
        SetBroadcastMode(ModeOf(TuningOf(*next)));
        m_broadcastExpiry = Simulator::Schedule(next->GetExpiryTime() - Simulator::Now(),
                                                &WifiTuner::PrepareBroadcast,
                                                this);
    }
}

// A program's own manager cannot be replaced by a TunedRateManager, so the same goes for unicasts.
void WifiTuner::PrepareUnicast(const WifiMpdu* entering)
{
    if (!m_ownUnicastMode)
    {
        return;
    }
    const WifiMpdu* waiting = NextTo(std::nullopt);
    if (const WifiMpdu* next = waiting != nullptr ? waiting : entering)
    {
        const std::string mode = ModeOf(TuningOf(*next));
        m_manager->SetAttribute("DataMode",
                                mode.empty() ? m_ownUnicastMode.value()
                                             : WifiModeValue(WifiMode(mode)));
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
