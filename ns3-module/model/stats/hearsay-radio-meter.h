#ifndef HEARSAY_RADIO_METER_H
#define HEARSAY_RADIO_METER_H

#include "../hearsay-contract.h"
#include "ns3/nstime.h"
#include <array>
#include <functional>
#include <optional>

namespace ns3::hearsay
{

/**
 * One radio's use of energy and its busy time, from how long it is in each state while present.
 *
 * The currents are those of ns-3's WifiRadioEnergyModel. That model itself takes a radio that hears
 * a signal while it sends for idle.
 */
class RadioMeter
{
  public:
    enum State
    {
        IDLE,
        RECEIVING,
        SENDING,
        ASLEEP,
    };

    RadioMeter(const pb::Energy& settings, Time warmup);

    /// Begins again from nothing, for another node.
    void Restart();

    /// Tells `reader` the totals now, and at every change.
    void ReportTo(std::function<void(const pb::Reading&)> reader);

    /// Sets the power of what is sent from now on.
    void SetPower(double dbm);

    /// The radio is idle again after `duration`, if there is one, and busy until then.
    void Enter(State state, std::optional<Time> duration = std::nullopt);

    /// The channel is busy for at least this long.
    void Sense(Time duration);

    void SetPresent(bool present);

    /// The totals now, and how they grow.
    pb::Reading Read();

    /// Since the warm-up.
    double MeasuredJoules();

    double SendingAmperes() const
    {
        return m_amperes[SENDING];
    }

    /// Is called when the use of energy changes. May be empty.
    std::function<void()> onChange;

  private:
    void CatchUp();
    void BillUntil(Time time);
    void Changed();

    const pb::Energy& m_settings;
    Time m_warmup;
    std::array<double, 4> m_amperes; ///< by state
    State m_state{IDLE};
    Time m_stateUntil;
    Time m_busyUntil;
    Time m_billedUntil;
    Time m_busy;
    double m_ampereNanoseconds{0};
    double m_measuredAmpereNanoseconds{0};
    bool m_present{true};
    std::function<void(const pb::Reading&)> m_reader;
};

} // namespace ns3::hearsay

#endif // HEARSAY_RADIO_METER_H
