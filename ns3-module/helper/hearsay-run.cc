#include "hearsay-run.h"

#include "../model/cosim/hearsay-greeting.h"
#include "../model/cosim/hearsay-scheduler.h"
#include "hearsay-abort-guard.h"
#include "hearsay-attributes.h"
#include "hearsay-scenario-builder.h"

#include "ns3/config.h"
#include "ns3/rng-seed-manager.h"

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

std::unique_ptr<ScenarioBuilder> Build(Session& session)
{
    const AbortGuard guard("ns-3 could not build the network" + Suspects(session.GetScenario()),
                           AbortGuard::BAD_INPUT);
    Config::SetGlobal("SchedulerType", TypeIdValue(PurgingScheduler::GetTypeId()));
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
    return std::make_unique<ScenarioBuilder>(session);
}

} // namespace

void RunScenario(Link& link)
{
    const AbortGuard guard("ns-3 aborted the run", AbortGuard::FAILED_RUN);
    try
    {
        Session session(link, std::nullopt);
        const auto builder = Build(session);
        session.Start(*builder);
        const AbortGuard running("ns-3 aborted the run" + Suspects(session.GetScenario()),
                                 AbortGuard::FAILED_RUN);
        Simulator::Run();
        session.Finish();
        Simulator::Destroy();
    }
    catch (const std::exception& error)
    {
        ReportFailure(link, error);
        throw;
    }
}

} // namespace ns3::hearsay
