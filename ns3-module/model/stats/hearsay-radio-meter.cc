#include "hearsay-radio-meter.h"

#include "ns3/simulator.h"
#include "ns3/wifi-utils.h"
#include <algorithm>
#include <utility>

namespace ns3::hearsay
{

RadioMeter::RadioMeter(const pb::Energy& settings, Time warmup)
    : m_settings(settings),
      m_warmup(warmup),
      m_amperes{settings.idle_amperes(),
                settings.receive_amperes(),
                settings.idle_amperes(),
                settings.sleep_amperes()},
      m_billedUntil(Simulator::Now())
{
}

void RadioMeter::ReportTo(std::function<void(const pb::Reading&)> reader)
{
    m_reader = std::move(reader);
    Changed();
}

void RadioMeter::Restart()
{
    CatchUp();
    m_busy = Time();
    m_ampereNanoseconds = 0;
    m_measuredAmpereNanoseconds = 0;
    Changed();
}

void RadioMeter::SetPower(double dbm)
{
    CatchUp();
    m_amperes[SENDING] =
        m_amperes[IDLE] + DbmToW(dbm) / (m_settings.volts() * m_settings.efficiency());
}

void RadioMeter::Enter(State state, std::optional<Time> duration)
{
    CatchUp();
    m_state = state;
    m_stateUntil = duration ? Simulator::Now() + duration.value() : Time::Max();
    if (duration)
    {
        m_busyUntil = std::max(m_busyUntil, m_stateUntil);
    }
    Changed();
}

void RadioMeter::Sense(Time duration)
{
    if (m_reader && Simulator::Now() + duration > m_busyUntil)
    {
        CatchUp();
        m_busyUntil = Simulator::Now() + duration;
        Changed();
    }
}

void RadioMeter::SetPresent(bool present)
{
    CatchUp();
    m_present = present;
    Changed();
}

double RadioMeter::MeasuredJoules()
{
    CatchUp();
    return m_settings.volts() * m_measuredAmpereNanoseconds / 1e9;
}

void RadioMeter::CatchUp()
{
    const Time now = Simulator::Now();
    if (m_billedUntil < m_warmup && m_warmup < now)
    {
        BillUntil(m_warmup);
    }
    BillUntil(now);
}

void RadioMeter::BillUntil(Time time)
{
    if (m_present)
    {
        const Time idleFrom = std::clamp(m_stateUntil, m_billedUntil, time);
        const double used =
            m_amperes[m_state] * static_cast<double>((idleFrom - m_billedUntil).GetNanoSeconds()) +
            m_amperes[IDLE] * static_cast<double>((time - idleFrom).GetNanoSeconds());
        m_ampereNanoseconds += used;
        m_measuredAmpereNanoseconds += m_billedUntil >= m_warmup ? used : 0;
        if (m_state != ASLEEP)
        {
            m_busy += std::clamp(m_busyUntil, m_billedUntil, time) - m_billedUntil;
        }
    }
    m_billedUntil = time;
}

void RadioMeter::Changed()
{
    if (m_reader)
    {
        m_reader(Read());
    }
    if (onChange)
    {
        onChange();
    }
}

pb::Reading RadioMeter::Read()
{
    CatchUp();
    pb::Reading reading;
    reading.set_busy(m_busy.GetNanoSeconds());
    reading.set_joules(m_settings.volts() * m_ampereNanoseconds / 1e9);
    if (m_present)
    {
        reading.set_busy_until(m_state == ASLEEP ? 0 : m_busyUntil.GetNanoSeconds());
        reading.set_watts(m_settings.volts() * m_amperes[m_state]);
        reading.set_watts_until(std::max(m_stateUntil, m_billedUntil).GetNanoSeconds());
        reading.set_watts_after(m_settings.volts() * m_amperes[IDLE]);
    }
    return reading;
}

} // namespace ns3::hearsay
