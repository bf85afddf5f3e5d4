#include "hearsay-energy-meter.h"

#include "ns3/simulator.h"
#include "ns3/wifi-utils.h"

#include <algorithm>

namespace ns3::hearsay
{

EnergyMeter::EnergyMeter(const pb::Energy& settings)
    : m_settings(settings),
      m_amperes{settings.idle_amperes(),
                settings.receive_amperes(),
                settings.idle_amperes(),
                settings.sleep_amperes()}
{
}

void EnergyMeter::SetPower(double dbm)
{
    CatchUp();
    m_amperes[SENDING] =
        m_amperes[IDLE] + DbmToW(dbm) / (m_settings.volts() * m_settings.efficiency());
}

void EnergyMeter::Enter(State state, std::optional<Time> duration)
{
    CatchUp();
    m_state = state;
    m_stateUntil = duration ? Simulator::Now() + duration.value() : Time::Max();
}

void EnergyMeter::SetRunning(bool running)
{
    CatchUp();
    m_running = running;
}

double EnergyMeter::Joules()
{
    CatchUp();
    return m_settings.volts() * m_ampereNanoseconds / 1e9;
}

void EnergyMeter::CatchUp()
{
    const Time now = Simulator::Now();
    if (m_running)
    {
        const Time idleFrom = std::clamp(m_stateUntil, m_billedUntil, now);
        m_ampereNanoseconds +=
            m_amperes[m_state] * static_cast<double>((idleFrom - m_billedUntil).GetNanoSeconds()) +
            m_amperes[IDLE] * static_cast<double>((now - idleFrom).GetNanoSeconds());
    }
    m_billedUntil = now;
}

} // namespace ns3::hearsay
