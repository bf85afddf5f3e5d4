#include "hearsay-battery.h"

#include "ns3/simulator.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ns3::hearsay
{

Battery::Battery(double joules, std::vector<RadioMeter*> meters, std::function<void()> onEmpty)
    : m_joules(joules),
      m_meters(std::move(meters)),
      m_onEmpty(std::move(onEmpty))
{
    for (RadioMeter* meter : m_meters)
    {
        meter->onChange = [this]() { Watch(); };
    }
    Watch();
}

Battery::~Battery()
{
    // Not EventId::Cancel, which would make a new simulator once the run's own is destroyed.
    if (m_alarmAt != INT64_MAX)
    {
        m_alarm.PeekEventImpl()->Cancel();
    }
    for (RadioMeter* meter : m_meters)
    {
        meter->onChange = nullptr;
    }
}

// The radios' power changes in steps, as each returns to idle.
double Battery::NanosecondsLeft()
{
    m_readings.clear();
    double left = m_joules;
    for (RadioMeter* meter : m_meters)
    {
        left -= m_readings.emplace_back(meter->Read()).joules();
    }
    std::sort(m_readings.begin(), m_readings.end(), [](auto&& a, auto&& b) {
        return a.watts_until() < b.watts_until();
    });
    const int64_t now = Simulator::Now().GetNanoSeconds();
    double nanojoules = std::max(0.0, left) * 1e9;
    double passed = 0;
    for (size_t idle = 0;; ++idle)
    {
        double watts = 0;
        for (size_t i = 0; i < m_readings.size(); ++i)
        {
            watts += i < idle ? m_readings[i].watts_after() : m_readings[i].watts();
        }
        if (watts == 0) // the node is absent
        {
            return HUGE_VAL;
        }
        const double step = idle < m_readings.size()
                                ? static_cast<double>(m_readings[idle].watts_until() - now) - passed
                                : HUGE_VAL;
        if (nanojoules - step * watts <= 0)
        {
            return passed + nanojoules / watts;
        }
        nanojoules -= std::max(0.0, step) * watts;
        passed += std::max(0.0, step);
    }
}

// An alarm that has become too early is left in place, and looks again when it rings.
void Battery::Watch()
{
    constexpr double BEYOND_ANY_RUN = 1e18;
    const double lasts = m_onEmpty ? NanosecondsLeft() : HUGE_VAL;
    if (lasts >= BEYOND_ANY_RUN)
    {
        return;
    }
    const int64_t left = std::llround(lasts);
    const int64_t end = Simulator::Now().GetNanoSeconds() + left;
    if (end >= m_alarmAt)
    {
        return;
    }
    m_alarm.Cancel();
    m_alarmAt = end;
    m_alarm = Simulator::Schedule(NanoSeconds(left), [this, left]() {
        m_alarmAt = INT64_MAX;
        left == 0 ? std::exchange(m_onEmpty, nullptr)() : Watch();
    });
}

} // namespace ns3::hearsay
