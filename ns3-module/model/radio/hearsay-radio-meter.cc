#include "hearsay-radio-meter.h"

#include "ns3/simulator.h"
#include "ns3/wifi-utils.h"
#include <algorithm>
#include <cmath>
#include <utility>

namespace ns3::hearsay
{

RadioMeter::RadioMeter(const pb::Energy& settings)
    : m_settings(settings),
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

void RadioMeter::SetBattery(double joules, std::function<void()> onEmpty)
{
    m_battery = joules;
    m_onEmpty = std::move(onEmpty);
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

void RadioMeter::EndWarmup()
{
    CatchUp();
    m_warm = true;
}

double RadioMeter::MeasuredJoules()
{
    CatchUp();
    return m_settings.volts() * m_measuredAmpereNanoseconds / 1e9;
}

void RadioMeter::CatchUp()
{
    const Time now = Simulator::Now();
    if (m_present)
    {
        const Time idleFrom = std::clamp(m_stateUntil, m_billedUntil, now);
        const double used =
            m_amperes[m_state] * static_cast<double>((idleFrom - m_billedUntil).GetNanoSeconds()) +
            m_amperes[IDLE] * static_cast<double>((now - idleFrom).GetNanoSeconds());
        m_ampereNanoseconds += used;
        m_measuredAmpereNanoseconds += m_warm ? used : 0;
        if (m_state != ASLEEP)
        {
            m_busy += std::clamp(m_busyUntil, m_billedUntil, now) - m_billedUntil;
        }
    }
    m_billedUntil = now;
}

void RadioMeter::Changed()
{
    if (m_reader)
    {
        m_reader(Read());
    }
    if (m_onEmpty)
    {
        WatchBattery();
    }
}

pb::Reading RadioMeter::Read() const
{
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

// An alarm that has become too early is left in place, and looks again when it rings.
void RadioMeter::WatchBattery()
{
    if (!m_present)
    {
        return;
    }
    constexpr double BEYOND_ANY_RUN = 1e18;
    const pb::Reading reading = Read();
    const int64_t now = Simulator::Now().GetNanoSeconds();
    const double nanojoules = std::max(0.0, m_battery - reading.joules()) * 1e9;
    const auto inState = static_cast<double>(reading.watts_until() - now);
    const double beyondState = nanojoules - inState * reading.watts();
    const double lasts = beyondState > 0 ? inState + beyondState / reading.watts_after()
                                         : nanojoules / reading.watts();
    const int64_t left = std::llround(std::min(lasts, BEYOND_ANY_RUN));
    if (now + left >= m_alarmAt)
    {
        return;
    }
    m_alarm.Cancel();
    m_alarmAt = now + left;
    m_alarm = Simulator::Schedule(NanoSeconds(left), [this, left]() {
        m_alarmAt = INT64_MAX;
        CatchUp();
        left == 0 ? std::exchange(m_onEmpty, nullptr)() : WatchBattery();
    });
}

} // namespace ns3::hearsay
