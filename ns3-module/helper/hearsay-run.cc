#include "hearsay-run.h"

#include "../model/cosim/hearsay-scheduler.h"
#include "hearsay-abort-guard.h"
#include "hearsay-attributes.h"
#include "hearsay-scenario-network.h"

#include "ns3/config.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/uinteger.h"

namespace ns3::hearsay
{
namespace
{

/// The attributes that the scenario sets, as they are the likeliest cause of an abort.
std::string Suspects(const pb::Scenario& scenario)
{
    std::string text;
    for (const pb::Attribute& attribute : scenario.attributes())
    {
        text += (text.empty() ? " " : ", ") + attribute.name() + " = " + attribute.value();
    }
    return text.empty() ? text : "; check the attributes that the scenario sets:" + text;
}

std::unique_ptr<ScenarioNetwork> Build(Session& session)
{
    const AbortGuard guard("ns-3 could not build the network" + Suspects(session.GetScenario()),
                           AbortGuard::BAD_INPUT);
    Config::SetGlobal("SchedulerType", TypeIdValue(PurgingScheduler::GetTypeId()));
    // Segments that fill a packet, as on any real host. ns-3's default is 536.
    constexpr uint32_t IP_AND_TCP_BYTES = 52;
    Config::SetDefault("ns3::TcpSocket::SegmentSize",
                       UintegerValue(MtuOf(session.GetScenario().radio()) - IP_AND_TCP_BYTES));
    // By default a neighbour that has failed to answer is not asked again for 100 s.
    Config::SetDefault("ns3::ArpCache::DeadTimeout", TimeValue(Seconds(1)));
    ApplyAttributes(session.GetScenario());
    RngSeedManager::SetSeed(1);
    RngSeedManager::SetRun(session.GetScenario().seed());
    // Until its first run ns-3 keeps a list of all Time objects, which slows building by a fifth.
    Simulator::Stop(Time());
    Simulator::Run();
    // First, so that nothing else happens at the very end.
    Simulator::Stop(NanoSeconds(session.GetScenario().duration()));
    // If it ends with no event left, ns-3 asserts that it saw every one, but some were purged.
    Simulator::Schedule(NanoSeconds(session.GetScenario().duration() + 1), []() {});
    return std::make_unique<ScenarioNetwork>(session);
}

} // namespace

void RunScenario(Link& link)
{
    const AbortGuard guard("ns-3 aborted the run", AbortGuard::FAILED_RUN);
    try
    {
        Session session(link, 0);
        const auto network = Build(session);
        session.Start(*network);
        const AbortGuard running("ns-3 aborted the run" + Suspects(session.GetScenario()),
                                 AbortGuard::FAILED_RUN);
        Simulator::Run();
        session.Finish();
        Simulator::Destroy();
    }
    catch (const std::exception& error)
    {
        Session::ReportFailure(link, error);
        throw;
    }
}

} // namespace ns3::hearsay
