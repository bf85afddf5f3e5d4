#ifndef HEARSAY_BATTERY_H
#define HEARSAY_BATTERY_H

#include "hearsay-radio-meter.h"

#include "ns3/event-id.h"

#include <vector>

namespace ns3::hearsay
{

/// The battery that feeds all radios of a node.
class Battery
{
  public:
    /// Calls `onEmpty`, in an event of its own, when the radios have used `joules` together.
    Battery(double joules, std::vector<RadioMeter*> meters, std::function<void()> onEmpty);
    ~Battery();
    Battery(const Battery&) = delete;
    Battery& operator=(const Battery&) = delete;

  private:
    void Watch();
    double NanosecondsLeft();

    double m_joules;
    std::vector<RadioMeter*> m_meters;
    std::function<void()> m_onEmpty;
    std::vector<pb::Reading> m_readings; ///< kept for its capacity
    EventId m_alarm;                     ///< no later than the battery is empty
    int64_t m_alarmAt{INT64_MAX};
};

} // namespace ns3::hearsay

#endif // HEARSAY_BATTERY_H
