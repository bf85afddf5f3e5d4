#ifndef HEARSAY_ENERGY_METER_H
#define HEARSAY_ENERGY_METER_H

#include "../cosim/hearsay-contract.h"

#include "ns3/nstime.h"

#include <array>
#include <optional>

namespace ns3::hearsay
{

/**
 * One radio's use of energy, from the time that it spends in each state while the meter runs.
 *
 * The currents are those of ns-3's WifiRadioEnergyModel. That model itself takes a radio that hears
 * a signal while it sends for idle.
 */
class EnergyMeter
{
  public:
    enum State
    {
        IDLE,
        RECEIVING,
        SENDING,
        ASLEEP,
    };

    explicit EnergyMeter(const pb::Energy& settings);

    /// Sets the power of what is sent from now on.
    void SetPower(double dbm);

    /// The radio is idle again after `duration`, if there is one.
    void Enter(State state, std::optional<Time> duration = std::nullopt);

    void SetRunning(bool running);

    double Joules();

    double SendingAmperes() const
    {
        return m_amperes[SENDING];
    }

  private:
    void CatchUp();

    const pb::Energy& m_settings;
    std::array<double, 4> m_amperes; ///< by state
    State m_state{IDLE};
    Time m_stateUntil;
    Time m_billedUntil;
    double m_ampereNanoseconds{0};
    bool m_running{false};
};

} // namespace ns3::hearsay

#endif // HEARSAY_ENERGY_METER_H
