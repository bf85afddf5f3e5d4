#ifndef HEARSAY_ROUTING_H
#define HEARSAY_ROUTING_H

#include "../model/stats/hearsay-ledger.h"
#include "ns3/internet-stack-helper.h"

namespace ns3::hearsay
{

/// Whether a routing protocol runs.
bool Routes(const pb::Radio& radio);

/// Has `internet` install the radio's routing. Throws BadScenario.
void ChooseRouting(const pb::Radio& radio, InternetStackHelper& internet);

/// Fixes the streams of a node's routing, and enters what it would drop in silence in the ledger,
/// until the run's `end`.
void PrepareRouting(const Ptr<Node>& node, int64_t stream, Time end, Ledger& ledger);

/// Warns if AODV has kept a route that was broken.
void WarnOfDeadRoutes(const Ptr<Node>& anyNode, uint32_t network, Ledger& ledger);

} // namespace ns3::hearsay

#endif // HEARSAY_ROUTING_H
