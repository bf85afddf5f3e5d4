#ifndef HEARSAY_ADAPTER_H
#define HEARSAY_ADAPTER_H

#include "../stats/hearsay-radio-meter.h"
#include "../stats/hearsay-signal.h"
#include "hearsay-network.h"

#include "ns3/net-device.h"

namespace ns3::hearsay
{

/**
 * What Hearsay can do with a NetDevice, whoever has built it, beyond sending through its IP stack.
 *
 * This class serves a device of an unknown kind, and throws BadScenario for what it cannot do.
 */
class Adapter
{
  public:
    Adapter() = default;
    virtual ~Adapter() = default;
    Adapter(const Adapter&) = delete;
    Adapter& operator=(const Adapter&) = delete;

    /// A device that leaves loses what it has queued.
    virtual void SetPresent(bool present);

    /// A device sends what it has queued before it sleeps. It must be given nothing meanwhile.
    virtual void SetAsleep(bool asleep);

    virtual bool IsRadio() const
    {
        return false;
    }

    /// Whether Tuning.priority acts.
    virtual bool HasAccessCategories() const
    {
        return false;
    }

    /// For what a radio sends from now on, unless it is stamped. Needs `open_radios`.
    virtual void Tune(const pb::Tuning& tuning);

    /// The power and the rate of a radio that has not been tuned.
    virtual pb::Tuning Untuned() const
    {
        return {};
    }

    /// The signal with which it has just received a packet. Needs `report_signals`.
    virtual Signal SignalOf(uint64_t /*packet*/) const
    {
        return {};
    }

    /// Gets a frame, and where in it the IP header begins.
    using FrameListener = std::function<void(const Ptr<const Packet>&, size_t)>;

    /// Shows the listener each unicast data frame that a radio receives, whomever it is for.
    /// Needs `report_overheard`.
    virtual void Overhear(const FrameListener& /*listener*/)
    {
    }

    /// Whether it has no frame under way and no access point, so that another node could have it.
    virtual bool IsAtRest() const
    {
        return false;
    }

    /// Enters what is still under way at the end of the run in the ledger.
    virtual void Close()
    {
    }

    /// Null unless it is a radio whose energy is measured.
    RadioMeter* Meter()
    {
        return m_meter ? &m_meter.value() : nullptr;
    }

  protected:
    /// For a radio.
    explicit Adapter(const Network& network);

  private:
    std::optional<RadioMeter> m_meter;
};

/// The adapters of some devices, radios first.
std::vector<std::unique_ptr<Adapter>> AdaptDevices(const std::vector<Ptr<NetDevice>>& devices,
                                                   Network& network);

} // namespace ns3::hearsay

#endif // HEARSAY_ADAPTER_H
