#include "hearsay-greeting.h"

#include "../hearsay-compat.h"

namespace ns3::hearsay
{
namespace
{

constexpr uint32_t REVISION = 3;

/// Before revision 2 a scenario had one network, with all groups on it.
void ListOnlyNetwork(pb::Scenario& scenario)
{
    pb::Network& network = *scenario.add_networks();
    network.set_name("radio");
    *network.mutable_radio() = scenario.radio();
    network.set_pcap_path(scenario.pcap_path());
    if (scenario.has_energy())
    {
        *network.mutable_energy() = scenario.energy();
    }
    for (const pb::Group& group : scenario.groups())
    {
        pb::Membership& member = *network.add_members();
        member.set_group(network.members_size() - 1);
        member.set_access_point(group.access_point());
        member.set_antenna_height(group.antenna_height());
        *member.mutable_tuning() = group.tuning();
    }
}

} // namespace

pb::Scenario Greet(Link& link, const std::optional<pb::OwnProgram>& program)
{
    pb::FromNs3 message;
    pb::Hello& hello = *message.mutable_hello();
    hello.set_contract_version(pb::CONTRACT_VERSION);
    hello.set_ns3_version("3." + std::to_string(HEARSAY_NS3_MINOR));
    if (program)
    {
        hello.set_own_nodes(program->nodes_size());
        *hello.mutable_program() = program.value();
    }
    hello.set_revision(REVISION);
    pb::ToNs3 answer;
    link.Call(message, answer);
    pb::Scenario& scenario = *answer.mutable_scenario();
    if (scenario.contract_version() != pb::CONTRACT_VERSION)
    {
        throw std::runtime_error(
            "this ns-3 module speaks contract version " + std::to_string(pb::CONTRACT_VERSION) +
            ", but the Java host speaks version " + std::to_string(scenario.contract_version()));
    }
    if (scenario.networks().empty())
    {
        ListOnlyNetwork(scenario);
    }
    return std::move(scenario);
}

void ReportFailure(Link& link, const std::exception& error)
{
    if (dynamic_cast<const HostGone*>(&error) != nullptr)
    {
        return;
    }
    pb::FromNs3 message;
    message.mutable_failure()->set_message(error.what());
    message.mutable_failure()->set_bad_input(dynamic_cast<const BadScenario*>(&error) != nullptr);
    pb::ToNs3 answer;
    try
    {
        link.Transmit(message, answer);
    }
    catch (const HostGone&)
    {
        return; // the caller still has the first error, which matters more
    }
}

} // namespace ns3::hearsay
