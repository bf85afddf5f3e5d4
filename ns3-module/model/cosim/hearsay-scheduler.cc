#include "hearsay-scheduler.h"

#include "ns3/event-impl.h"

#include <algorithm>

namespace ns3::hearsay
{
namespace
{

constexpr auto LATER = [](const Scheduler::Event& a, const Scheduler::Event& b) {
    return b.key < a.key;
};

} // namespace

NS_OBJECT_ENSURE_REGISTERED(PurgingScheduler);

TypeId PurgingScheduler::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::hearsay::PurgingScheduler")
                                  .SetParent<Scheduler>()
                                  .SetGroupName("Hearsay")
                                  .AddConstructor<PurgingScheduler>();
    return tid;
}

void PurgingScheduler::Insert(const Event& event)
{
    if (m_heap.size() >= m_purgeAt)
    {
        Purge();
    }
    m_heap.push_back(event);
    std::push_heap(m_heap.begin(), m_heap.end(), LATER);
}

void PurgingScheduler::Purge()
{
    const auto cancelled = std::partition(m_heap.begin(), m_heap.end(), [](const Event& event) {
        return !event.impl->IsCancelled();
    });
    // Releasing an event may run destructors that use the scheduler, so it must be whole first.
    const std::vector<Event> released(cancelled, m_heap.end());
    m_heap.erase(cancelled, m_heap.end());
    std::make_heap(m_heap.begin(), m_heap.end(), LATER);
    m_purgeAt = std::max(SMALLEST_PURGE, 2 * m_heap.size());
    for (const Event& event : released)
    {
        event.impl->Unref();
    }
}

bool PurgingScheduler::IsEmpty() const
{
    return m_heap.empty();
}

Scheduler::Event PurgingScheduler::PeekNext() const
{
    return m_heap.front();
}

Scheduler::Event PurgingScheduler::RemoveNext()
{
    std::pop_heap(m_heap.begin(), m_heap.end(), LATER);
    const Event next = m_heap.back();
    m_heap.pop_back();
    return next;
}

void PurgingScheduler::Remove(const Event& event)
{
    const auto found = std::find_if(m_heap.begin(), m_heap.end(), [&](const Event& other) {
        return other.key.m_uid == event.key.m_uid;
    });
    if (found != m_heap.end())
    {
        m_heap.erase(found);
        std::make_heap(m_heap.begin(), m_heap.end(), LATER);
    }
}

} // namespace ns3::hearsay
