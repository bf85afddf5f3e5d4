#ifndef HEARSAY_WIFI_PHY_H
#define HEARSAY_WIFI_PHY_H

#include "../hearsay-compat.h"

#include "ns3/interference-helper.h"
#include "ns3/yans-wifi-phy.h"

#include <functional>

namespace ns3::hearsay
{

class WifiAudit;

/// ns-3's Yans PHY, with a choice of who is offered a signal, and a safe way to fall asleep.
class SelectiveWifiPhy : public YansWifiPhy
{
  public:
    using Transmitter = std::function<void(Ptr<const WifiPpdu> ppdu, double powerDbm)>;

    static TypeId GetTypeId();

    /// Sends through `transmitter` in place of the channel.
    void SetTransmitter(Transmitter transmitter);

    /// Falls asleep as soon as no frame is under way and `hasWaiting` is false.
    void FallAsleep(const std::function<bool()>& hasWaiting);

    void Wake();

    /// Whether it is asleep, or will be once its frames are out.
    bool IsResting() const
    {
        return m_resting;
    }

    /// Drops what it was detecting or receiving when it was switched off.
    void ForgetSignals()
    {
        m_currentPreambleEvents.clear();
        m_currentEvent = nullptr;
    }

    /// The number of signals that it is detecting or receiving.
    size_t Receiving() const
    {
        return m_currentPreambleEvents.size();
    }

    void StartTx(HEARSAY_START_TX_PARAMETERS) override;

    /// Is told of each signal that will reach it. May be null.
    WifiAudit* audit{nullptr};

  private:
    Transmitter m_transmitter;
    EventId m_nextTryToSleep;
    bool m_resting{false};
};

} // namespace ns3::hearsay

#endif // HEARSAY_WIFI_PHY_H
