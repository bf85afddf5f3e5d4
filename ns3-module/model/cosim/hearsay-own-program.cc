#include "hearsay-own-program.h"

#include "../device/hearsay-channel-watch.h"
#include "../device/hearsay-phy-control.h"
#include "../stats/hearsay-stack-audit.h"

#include "ns3/ipv4-l3-protocol.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/simulation-singleton.h"

#include <filesystem>
#include <fstream>

namespace ns3::hearsay
{
namespace
{

pb::OwnProgram WithProcess(pb::OwnProgram program)
{
    std::error_code unknown;
    program.add_words(std::filesystem::read_symlink("/proc/self/exe", unknown).string());
    std::ifstream words("/proc/self/cmdline");
    std::string word;
    std::getline(words, word, '\0');
    while (std::getline(words, word, '\0'))
    {
        program.add_words(word);
    }
    program.set_rng_seed(RngSeedManager::GetSeed());
    program.set_rng_run(RngSeedManager::GetRun());
    return program;
}

void CheckMeasures()
{
    std::set<std::string> seen;
    for (const auto& [name, measure] : MeasuresOfThisRun())
    {
        const bool fits = !name.empty() && std::all_of(name.begin(), name.end(), [](char letter) {
            return std::isalnum(letter) != 0 || letter == '_' || letter == '-' || letter == '.';
        });
        if (!fits || !measure || !seen.insert(name).second)
        {
            throw BadScenario("HearsayHelper::Measure needs a callback, and a name of letters, "
                              "digits, _, - and . that is given once");
        }
    }
}

} // namespace

Measures& MeasuresOfThisRun()
{
    return *SimulationSingleton<Measures>::Get();
}

OwnProgram::OwnProgram(Link& link, const NodeContainer& nodes)
    : m_survey(nodes),
      m_session(link, WithProcess(m_survey.Description()))
{
    AddNodes();
    WatchOthers();
    Simulator::ScheduleNow(&CheckMeasures);
}

void OwnProgram::AddNodes()
{
    const pb::Scenario& scenario = m_session.GetScenario();
    for (const pb::Group& group : scenario.groups())
    {
        m_batteries.insert(m_batteries.end(), group.count(), group.battery_joules());
    }
    m_batteries.resize(m_survey.Description().nodes_size());
    for (uint32_t node = 0; node < m_batteries.size(); ++node)
    {
        m_session.Add(m_survey.AttachmentsOf(node, scenario.separate_devices()), m_batteries[node]);
    }
}

/// A message may be lost at any node, and any 802.11 device takes its share of the air.
void OwnProgram::WatchOthers()
{
    std::deque<Network>& networks = m_session.GetNetworks();
    const bool separate = m_session.GetScenario().separate_devices();
    std::map<uint32_t, Network*> homes; ///< by ns-3's id of the node
    for (uint32_t node = 0; node < m_batteries.size(); ++node)
    {
        const Interface& first = *m_session.GetNode(node).Interfaces().front();
        homes[first.stack->GetId()] = &first.network;
    }
    for (const auto& [device, number] : m_survey.Bystanders())
    {
        Network& network = networks.at(separate ? number : 0);
        homes.emplace(device->GetNode()->GetId(), &network);
        WifiAudit& audit =
            m_bystanders.emplace_back(device, network.audits, network.ledger, nullptr);
        audit.mac.FollowBridging();
        ChannelWatch::Join(*device, audit);
    }
    const NodeContainer all = NodeContainer::GetGlobal();
    for (auto node = all.Begin(); node != all.End(); ++node)
    {
        if ((*node)->GetObject<Ipv4L3Protocol>())
        {
            AuditStack(*node,
                       homes.emplace((*node)->GetId(), &networks.front()).first->second->ledger);
        }
    }
}

void OwnProgram::Enter(uint32_t like)
{
    if (m_session.HasPassedOn(like))
    {
        throw BadScenario("workload: it replaces node " + std::to_string(like) +
                          " twice, but Hearsay cannot add to a program's own nodes");
    }
    // ns-3's models round differently once they have been asked, which an output must not decide.
    if (const auto mobility =
            m_session.GetNode(like).Interfaces().front()->stack->GetObject<MobilityModel>())
    {
        mobility->GetPosition();
    }
    m_batteries.push_back(m_batteries.at(like));
    m_session.AddInPlaceOf(like, m_batteries.back());
}

void OwnProgram::Steer(uint32_t node, const pb::Steer& /*steer*/)
{
    throw BadScenario("protocol: the agent of node " + std::to_string(node) +
                      " calls moveTo, but an ns-3 program moves its own nodes");
}

void OwnProgram::Report(pb::Summary& summary)
{
    for (size_t i = 0; i < m_bystanders.size(); ++i)
    {
        m_bystanders[i].Close(SignalsAt(*m_survey.Bystanders()[i].device->GetPhy()));
    }
    m_session.GetBooks().messages.Conclude();
    const auto& found = m_survey.Description().networks();
    const bool anyWifi =
        std::any_of(found.begin(), found.end(), [](auto&& one) { return one.wifi(); });
    for (Network& network : m_session.GetNetworks())
    {
        pb::Summary& part = PartOf(summary, network.number);
        const bool separate = m_session.GetScenario().separate_devices();
        part.set_frames_unobserved(
            !(separate ? found[static_cast<int>(network.number)].wifi() : anyWifi));
        network.ledger.frames.CallTheRestUnobserved();
        network.ledger.receptions.CallTheRestUnobserved();
        network.ledger.messages.Report(network.number,
                                       *part.mutable_ledger()->mutable_messages(),
                                       false);
    }
    CheckMeasures();
    for (const auto& [name, measure] : Measures(MeasuresOfThisRun()))
    {
        pb::Measure& reported = *summary.add_measures();
        reported.set_name(name);
        reported.set_value(measure());
    }
}

} // namespace ns3::hearsay
