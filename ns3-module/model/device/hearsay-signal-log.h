#ifndef HEARSAY_SIGNAL_LOG_H
#define HEARSAY_SIGNAL_LOG_H

#include "../stats/hearsay-signal.h"
#include "ns3/wifi-mpdu.h"
#include <deque>

namespace ns3::hearsay
{

/// The signals of the latest data frames that an 802.11 device has received.
class SignalLog
{
  public:
    explicit SignalLog(Mac48Address address)
        : m_address(address)
    {
    }

    void Note(const WifiMpdu& mpdu, Signal signal);

    /// Call as the device hands the packet up, which under block acknowledgement may be late.
    Signal Of(uint64_t packet) const;

  private:
    Mac48Address m_address;
    std::pair<uint64_t, Signal> m_broadcast{UINT64_MAX, {}};
    std::deque<std::pair<uint64_t, Signal>> m_unicasts; ///< the latest first
};

} // namespace ns3::hearsay

#endif // HEARSAY_SIGNAL_LOG_H
