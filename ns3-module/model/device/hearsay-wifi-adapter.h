#ifndef HEARSAY_WIFI_ADAPTER_H
#define HEARSAY_WIFI_ADAPTER_H

#include "../radio/hearsay-wifi-phy.h"
#include "../stats/hearsay-wifi-audit.h"
#include "hearsay-adapter.h"
#include "hearsay-block-ack-guard.h"
#include "hearsay-signal-log.h"
#include "hearsay-wifi-tuner.h"

namespace ns3::hearsay
{

/// One of ns-3's 802.11 devices. It can leave and sleep only if it has a SelectiveWifiPhy.
class WifiAdapter : public Adapter
{
  public:
    WifiAdapter(const Ptr<WifiNetDevice>& device, Network& network);

    void SetPresent(bool present) override;
    void SetAsleep(bool asleep) override;
    void Tune(const pb::Tuning& tuning) override;
    pb::Tuning Untuned() const override;
    Signal SignalOf(uint64_t packet) const override;
    bool IsAtRest() const override;
    void Close() override;

    bool IsRadio() const override
    {
        return true;
    }

  private:
    Ptr<WifiNetDevice> m_device;
    Ptr<SelectiveWifiPhy> m_phy; ///< null if it has another
    WifiAudit m_audit;
    std::unique_ptr<BlockAckGuard> m_guard;
    std::optional<SignalLog> m_signals;
    std::optional<WifiTuner> m_tuner;
};

} // namespace ns3::hearsay

#endif // HEARSAY_WIFI_ADAPTER_H
