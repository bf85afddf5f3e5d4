#ifndef HEARSAY_VIRTUAL_ADAPTERS_H
#define HEARSAY_VIRTUAL_ADAPTERS_H

#include "../radio/hearsay-ideal-medium.h"
#include "../radio/hearsay-switch.h"
#include "hearsay-adapter.h"

namespace ns3::hearsay
{

/// An ideal radio. Its medium keeps the ledger.
class IdealAdapter : public Adapter
{
  public:
    IdealAdapter(const IdealDevice& device, const Network& network)
        : Adapter(network),
          m_medium(device.medium),
          m_station(device.station)
    {
        if (RadioMeter* meter = Meter())
        {
            m_medium.Bill(m_station, *meter);
        }
    }

    void SetPresent(bool present) override
    {
        m_medium.SetPresent(m_station, present);
    }

    void SetAsleep(bool asleep) override
    {
        m_medium.SetAsleep(m_station, asleep);
    }

    bool IsRadio() const override
    {
        return true;
    }

    void Tune(const pb::Tuning& tuning) override
    {
        m_medium.TuningsOf(m_station).latest = tuning;
    }

    pb::Tuning Untuned() const override
    {
        return m_medium.TuningsOf(m_station).group;
    }

    Signal SignalOf(uint64_t /*packet*/) const override
    {
        return m_medium.SignalAt(m_station);
    }

    void Overhear(const FrameListener& listener) override
    {
        m_medium.Overhear(m_station, [listener](auto&& packet) { listener(packet, 0); });
    }

    bool IsAtRest() const override
    {
        return !m_medium.HasWaiting(m_station);
    }

  private:
    IdealMedium& m_medium;
    uint32_t m_station;
};

/// A link to a switch, which keeps the ledger. It uses no energy.
class SwitchedAdapter : public Adapter
{
  public:
    explicit SwitchedAdapter(const Ptr<SwitchedDevice>& device)
        : m_device(device)
    {
    }

    void SetPresent(bool present) override
    {
        m_device->SetPresent(present);
    }

    void SetAsleep(bool asleep) override
    {
        m_device->SetAsleep(asleep);
    }

    bool IsAtRest() const override
    {
        return !m_device->HasWaiting();
    }

  private:
    Ptr<SwitchedDevice> m_device;
};

} // namespace ns3::hearsay

#endif // HEARSAY_VIRTUAL_ADAPTERS_H
