#ifndef HEARSAY_SCHEDULER_H
#define HEARSAY_SCHEDULER_H

#include "ns3/scheduler.h"

#include <vector>

namespace ns3::hearsay
{

/**
 * A binary heap that now and then throws out cancelled events.
 *
 * ns-3's schedulers keep a cancelled event until its time. The energy model cancels one that lies
 * beyond the end of the run at every change of radio state, so memory would grow without bound.
 */
class PurgingScheduler : public Scheduler
{
  public:
    static TypeId GetTypeId();

    void Insert(const Event& event) override;
    bool IsEmpty() const override;
    Event PeekNext() const override;
    Event RemoveNext() override;
    void Remove(const Event& event) override;

  private:
    static constexpr size_t SMALLEST_PURGE = 1024;

    void Purge();

    std::vector<Event> m_heap;
    size_t m_purgeAt{SMALLEST_PURGE};
};

} // namespace ns3::hearsay

#endif // HEARSAY_SCHEDULER_H
