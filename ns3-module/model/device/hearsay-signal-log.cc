#include "hearsay-signal-log.h"

#include "../stats/hearsay-packet-id.h"
#include <algorithm>

namespace ns3::hearsay
{

namespace
{

/// Several times what the largest window of block acknowledgement holds back.
constexpr size_t REMEMBERED = 4096;

} // namespace

void SignalLog::Note(const WifiMpdu& mpdu, Signal signal)
{
    if (mpdu.GetHeader().GetAddr1().IsGroup())
    {
        m_broadcast = {IdOf(mpdu.GetPacket()), signal};
    }
    else if (mpdu.GetHeader().GetAddr1() == m_address && mpdu.GetHeader().IsData())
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
