#ifndef HEARSAY_WIFI_ADAPTER_H
#define HEARSAY_WIFI_ADAPTER_H

#include "../radio/hearsay-wifi-phy.h"
#include "../stats/hearsay-wifi-audit.h"
#include "hearsay-adapter.h"
#include "hearsay-block-ack-guard.h"
#include "hearsay-channel-watch.h"
#include "hearsay-phy-control.h"
#include "hearsay-signal-log.h"
#include "hearsay-wifi-tuner.h"

namespace ns3::hearsay
{

/// One of ns-3's 802.11 devices.
class WifiAdapter : public Adapter
{
  public:
    /// Null unless this class can serve the device, which needs one PHY on a channel.
    static Ptr<WifiNetDevice> Accept(const Ptr<NetDevice>& device);

    static bool CanSleep(const WifiNetDevice& device);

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

    void Overhear(const FrameListener& listener) override
    {
        m_overhear = listener;
    }

    bool HasAccessCategories() const override
    {
        return m_device->GetMac()->GetQosSupported();
    }

  private:
    void TapPhy();

    Ptr<WifiNetDevice> m_device;
    Ptr<SelectiveWifiPhy> m_builtPhy; ///< null on a program's own network
    Ptr<ChannelWatch> m_watch;        ///< null on any other
    PhyControl m_phy;
    WifiAudit m_audit;
    std::unique_ptr<BlockAckGuard> m_guard;
    std::optional<SignalLog> m_signals;
    std::optional<WifiTuner> m_tuner;
    FrameListener m_overhear;
};

} // namespace ns3::hearsay

#endif // HEARSAY_WIFI_ADAPTER_H
