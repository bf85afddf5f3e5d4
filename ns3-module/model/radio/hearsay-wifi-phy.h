#ifndef HEARSAY_WIFI_PHY_H
#define HEARSAY_WIFI_PHY_H

#include "../hearsay-compat.h"

#include "ns3/interference-helper.h"
#include "ns3/yans-wifi-phy.h"

#include <functional>

namespace ns3::hearsay
{

class WifiAudit;

/// ns-3's Yans PHY, with a choice of who is offered a signal.
class SelectiveWifiPhy : public YansWifiPhy
{
  public:
    using Transmitter = std::function<void(Ptr<const WifiPpdu> ppdu, double powerDbm)>;

    static TypeId GetTypeId();

    /// Sends through `transmitter` in place of the channel.
    void SetTransmitter(Transmitter transmitter);

    void StartTx(HEARSAY_START_TX_PARAMETERS) override;

    /// Is told of each signal that will reach it. May be null.
    WifiAudit* audit{nullptr};

    /// Whether it is asleep, or will be once its frames are out.
    bool isResting{false};

  private:
    Transmitter m_transmitter;
};

} // namespace ns3::hearsay

#endif // HEARSAY_WIFI_PHY_H
