#ifndef HEARSAY_SIGNAL_LOG_H
#define HEARSAY_SIGNAL_LOG_H

#include "../stats/hearsay-signal.h"
#include "ns3/wifi-net-device.h"
#include "ns3/wifi-psdu.h"
#include <deque>

namespace ns3::hearsay
{

/// The signals of the latest data frames that an 802.11 device has received.
class SignalLog
{
  public:
    explicit SignalLog(const Ptr<WifiNetDevice>& device);
    SignalLog(const SignalLog&) = delete;
    SignalLog& operator=(const SignalLog&) = delete;

    /// Call as the device hands the packet up, which under block acknowledgement may be late.
    Signal Of(uint64_t packet) const;

  private:
    void Note(const WifiPsdu& psdu, Signal signal);

    Mac48Address m_address;
    std::pair<uint64_t, Signal> m_broadcast{UINT64_MAX, {}};
    std::deque<std::pair<uint64_t, Signal>> m_unicasts; ///< the latest first
};

} // namespace ns3::hearsay

#endif // HEARSAY_SIGNAL_LOG_H
