#ifndef HEARSAY_GREETING_H
#define HEARSAY_GREETING_H

#include "../hearsay-contract.h"

#include <optional>

namespace ns3::hearsay
{

/// Greets the host, and receives its scenario, which then lists its networks. Without `program`
/// the scenario is to give the nodes.
pb::Scenario Greet(Link& link, const std::optional<pb::OwnProgram>& program);

/// Tells the host why the run cannot go on, if it still listens.
void ReportFailure(Link& link, const std::exception& error);

} // namespace ns3::hearsay

#endif // HEARSAY_GREETING_H
