#include "../model/cosim/hearsay-exchange.h"
#include "../model/mobility/hearsay-paths.h"
#include "hearsay-scripted-host.h"
#include "hearsay-test-case.h"

namespace ns3::hearsay::test
{
namespace
{

/// An exchange with no network. Its log has receptions and actions in the order of happening.
struct Bench
{
    explicit Bench(bool batching = true, int64_t reaction = REACTION)
    {
        host.scenario.set_batching(batching);
        host.scenario.set_reaction_delay(reaction);
        exchange.emplace(host, host.scenario, [this](const pb::Action& action) {
            Log("acts " + action.send().payload());
        });
    }

    void Log(const std::string& what)
    {
        log += std::to_string(Simulator::Now().GetNanoSeconds()) + " " + what + "; ";
    }

    void Hear(int64_t time, uint32_t receiver, const std::string& payload)
    {
        Simulator::Schedule(NanoSeconds(time), [this, receiver, payload]() {
            Log("hears " + payload);
            exchange->Heard(receiver, {0, pb::PORT_MESSAGE, payload});
        });
    }

    void Run()
    {
        exchange->Start();
        Simulator::Run();
        exchange->Finish();
        Simulator::Destroy();
    }

    ScriptedHost host{SECOND};
    std::optional<Exchange> exchange;
    std::string log;
};

/// Every reception is answered. Times are multiples of a quarter of the delay, so many coincide.
void Echo(Bench& bench, int64_t stream)
{
    const int64_t reaction = bench.host.scenario.reaction_delay();
    bench.host.react = [&bench, reaction](const Reception& heard) {
        bench.host.Send(heard.time + reaction, heard.receiver, heard.payload);
    };
    RandomStream random(stream);
    for (int i = 0; i < 300; ++i)
    {
        bench.Hear((1 + random.Below(400)) * REACTION / 4, i % 7, std::to_string(i % 40));
    }
    bench.Run();
}

HEARSAY_TEST(BatchingChangesNothing)
{
    for (int64_t stream = 0; stream < 10; ++stream)
    {
        Bench batched(true);
        Bench alone(false);
        Echo(batched, stream);
        Echo(alone, stream);
        NS_TEST_EXPECT_MSG_EQ(batched.log, alone.log, "stream " << stream);
        NS_TEST_EXPECT_MSG_EQ(batched.host.receptions.size(), 300, "none is lost");
        NS_TEST_EXPECT_MSG_EQ((batched.host.receptions == alone.host.receptions), true, stream);
        NS_TEST_EXPECT_MSG_LT(batched.host.batches.size(), 110, "one batch for each delay");
        NS_TEST_EXPECT_MSG_GT(alone.host.batches.size(), 300, "one batch for each event");
    }
}

HEARSAY_TEST(WithoutDelayAnswersComeAtOnce)
{
    Bench bench(true, 0);
    bench.host.react = [&bench](const Reception& heard) { bench.host.Send(heard.time, 1, "b"); };
    bench.Hear(500, 1, "a");
    bench.Run();
    NS_TEST_EXPECT_MSG_EQ(bench.log, "500 hears a; 500 acts b; ", "lock-step");
}

HEARSAY_TEST(PayloadCrossesOnce)
{
    Bench bench;
    bench.Hear(1000, 1, "a");
    bench.Hear(1010, 2, "b");
    bench.Hear(1020, 3, "a");
    bench.Hear(1030, 4, "a");
    bench.Run();
    const pb::Batch& batch = bench.host.batches.at(1);
    NS_TEST_EXPECT_MSG_EQ(batch.datagrams_size(), 2, "one for each payload");
    NS_TEST_EXPECT_MSG_LT(batch.now(), 1000 + REACTION, "in time for an answer");
    NS_TEST_EXPECT_MSG_EQ(bench.host.Heard(), "1:a 2:b 3:a 4:a ", "in order");
    NS_TEST_EXPECT_MSG_EQ(bench.host.receptions.at(3).time, 1030, "each keeps its time");
}

HEARSAY_TEST(IdleTimeCostsOneBatchForEachTimer)
{
    Bench bench;
    bench.host.wake = 3600 * SECOND;
    bench.Run();
    NS_TEST_ASSERT_MSG_EQ(bench.host.batches.size(), 3, "the start, the timer and the end");
    NS_TEST_EXPECT_MSG_GT_OR_EQ(bench.host.batches[1].now(), 3600 * SECOND, "not early");
    NS_TEST_EXPECT_MSG_LT(bench.host.batches[1].now(), 3600 * SECOND + REACTION, "not late");
}

HEARSAY_TEST(ActionsKeepTheirOrder)
{
    Bench bench;
    bench.host.Send(200, 0, "c");
    bench.host.Send(100, 1, "a");
    bench.host.Send(100, 0, "b");
    bench.Run();
    NS_TEST_EXPECT_MSG_EQ(bench.log, "100 acts a; 100 acts b; 200 acts c; ", "time, then order");
}

HEARSAY_TEST(ActionInThePastFails)
{
    Bench bench;
    bench.host.react = [&bench](const Reception& heard) { bench.host.Send(heard.time, 1, "b"); };
    bench.Hear(1000, 1, "a");
    HEARSAY_EXPECT_CONTAINS(ErrorOf([&bench]() { bench.Run(); }), "an action for the past");
}

Suite<BatchingChangesNothing,
      WithoutDelayAnswersComeAtOnce,
      PayloadCrossesOnce,
      IdleTimeCostsOneBatchForEachTimer,
      ActionsKeepTheirOrder,
      ActionInThePastFails>
    g_exchangeSuite("hearsay-exchange");

} // namespace
} // namespace ns3::hearsay::test
