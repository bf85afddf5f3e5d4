#include "hearsay-signal-log.h"

#include "../hearsay-compat.h"
#include "../stats/hearsay-packet-id.h"
#include "ns3/frame-exchange-manager.h"
#include "ns3/wifi-mac.h"
#include "ns3/wifi-phy.h"
#include "ns3/wifi-utils.h"
#include <algorithm>

namespace ns3::hearsay
{

namespace
{

/// Several times what the largest window of block acknowledgement holds back.
constexpr size_t REMEMBERED = 4096;

} // namespace

// No trace source will do: they tell of an aggregate only after its frames have been handed up.
SignalLog::SignalLog(const Ptr<WifiNetDevice>& device)
    : m_address(device->GetMac()->GetAddress())
{
    auto* mac = PeekPointer(device->GetMac()->GetFrameExchangeManager());
    device->GetPhy()->SetReceiveOkCallback(
        RxOkCallback([this, mac](const Ptr<const WifiPsdu>& psdu,
                                 RxSignalInfo info,
                                 const WifiTxVector& vector,
                                 const std::vector<bool>& statuses) {
            if (psdu->GetNMpdus() == 1) // an aggregate comes frame by frame, and then whole
            {
                const bool divided = HEARSAY_SUBFRAME_SNR_DIVIDES_DBM && statuses.empty();
                Note(*psdu,
                     {info.rssi, divided ? info.rssi - info.rssi / info.snr : RatioToDb(info.snr)});
            }
            mac->Receive(psdu, info, vector, statuses);
        }));
}

void SignalLog::Note(const WifiPsdu& psdu, Signal signal)
{
    const WifiMpdu& mpdu = **psdu.begin();
    if (psdu.GetAddr1().IsGroup())
    {
        m_broadcast = {IdOf(mpdu.GetPacket()), signal};
    }
    else if (psdu.GetAddr1() == m_address && mpdu.GetHeader().IsData())
    {
        ForEachPacketIn(mpdu,
                        [&](auto&& packet) { m_unicasts.emplace_front(IdOf(packet), signal); });
        m_unicasts.resize(std::min(m_unicasts.size(), REMEMBERED));
    }
}

Signal SignalLog::Of(uint64_t packet) const
{
    if (m_broadcast.first == packet)
    {
        return m_broadcast.second;
    }
    const auto found = std::find_if(m_unicasts.begin(), m_unicasts.end(), [&](auto&& noted) {
        return noted.first == packet;
    });
    return found == m_unicasts.end() ? Signal() : found->second;
}

} // namespace ns3::hearsay
