#include "../model/cosim/hearsay-scheduler.h"
#include "../model/mobility/hearsay-paths.h"
#include "hearsay-test-case.h"

#include "ns3/map-scheduler.h"

namespace ns3::hearsay::test
{
namespace
{

/// With no event left, ns-3 would assert that it has seen the purged ones too.
void RunAllButOne()
{
    Simulator::Stop(Seconds(10));
    Simulator::Schedule(Seconds(11), []() {});
    Simulator::Run();
}

/// Events that schedule, cancel and remove others, many at equal times. Returns their order.
std::vector<int> OrderUnder(const TypeId& scheduler, int64_t stream)
{
    Simulator::SetScheduler(ObjectFactory(scheduler.GetName()));
    RandomStream random(stream);
    std::vector<int> order;
    std::vector<EventId> ids;
    std::function<void()> add = [&]() {
        const auto number = static_cast<int>(ids.size());
        const int64_t delay = random.Below(4) == 0 ? random.Below(1'000'000) : random.Below(50);
        ids.push_back(Simulator::Schedule(NanoSeconds(delay), [&, number]() {
            order.push_back(number);
            for (int i = 0; i < 3 && ids.size() < 20'000; ++i)
            {
                add();
            }
            const EventId& victim = ids[ids.size() - 1 - random.Below(1000)];
            random.Below(50) == 0 ? Simulator::Remove(victim) : Simulator::Cancel(victim);
        }));
    };
    while (ids.size() < 1000)
    {
        add();
    }
    RunAllButOne();
    Simulator::Destroy();
    return order;
}

HEARSAY_TEST(OrderIsThatOfTheStockScheduler)
{
    for (int64_t stream = 0; stream < 3; ++stream)
    {
        const std::vector<int> ours = OrderUnder(PurgingScheduler::GetTypeId(), stream);
        NS_TEST_EXPECT_MSG_EQ((ours == OrderUnder(MapScheduler::GetTypeId(), stream)),
                              true,
                              stream);
        NS_TEST_EXPECT_MSG_GT(ours.size(), 10'000, "most events ran");
        NS_TEST_EXPECT_MSG_LT(ours.size(), 19'000, "many were cancelled");
    }
}

HEARSAY_TEST(CancelledEventsAreReleased)
{
    Simulator::SetScheduler(ObjectFactory(PurgingScheduler::GetTypeId().GetName()));
    const auto held = std::make_shared<int>(0);
    Simulator::Schedule(Seconds(2), [held]() { ++*held; });
    for (int i = 0; i < 50'000; ++i)
    {
        Simulator::Schedule(Seconds(1), [held]() { ++*held; }).Cancel();
    }
    NS_TEST_EXPECT_MSG_LT(held.use_count(), 5000, "memory stays bounded");
    RunAllButOne();
    NS_TEST_EXPECT_MSG_EQ(*held, 1, "the live event stays");
}

Suite<OrderIsThatOfTheStockScheduler, CancelledEventsAreReleased> g_schedulerSuite(
    "hearsay-scheduler");

} // namespace
} // namespace ns3::hearsay::test
