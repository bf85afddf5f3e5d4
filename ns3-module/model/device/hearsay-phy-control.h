#ifndef HEARSAY_PHY_CONTROL_H
#define HEARSAY_PHY_CONTROL_H

#include "ns3/wifi-phy.h"

#include <functional>

namespace ns3::hearsay
{

/// Puts any of ns-3's 802.11 PHYs to sleep safely, and knows what it is receiving.
class PhyControl
{
  public:
    explicit PhyControl(const Ptr<WifiPhy>& phy)
        : m_phy(phy)
    {
    }

    /// Falls asleep as soon as no frame is under way and `hasWaiting` is false.
    void FallAsleep(const std::function<bool()>& hasWaiting);

    void Wake();

    /// Drops what it was detecting or receiving when it was switched off.
    void ForgetSignals();

  private:
    Ptr<WifiPhy> m_phy;
    EventId m_nextTryToSleep;
};

/// The number of signals that a PHY is detecting or receiving.
size_t SignalsAt(WifiPhy& phy);

} // namespace ns3::hearsay

#endif // HEARSAY_PHY_CONTROL_H
