#ifndef HEARSAY_GREETING_H
#define HEARSAY_GREETING_H

#include "../hearsay-contract.h"

namespace ns3::hearsay
{

/// Greets the host, and receives its scenario, which then lists its networks. `ownNodes` is 0 if
/// the scenario is to give the nodes.
pb::Scenario Greet(Link& link, uint32_t ownNodes);

/// Tells the host why the run cannot go on, if it still listens.
void ReportFailure(Link& link, const std::exception& error);

} // namespace ns3::hearsay

#endif // HEARSAY_GREETING_H
