#ifndef HEARSAY_GATE_H
#define HEARSAY_GATE_H

#include "hearsay-network.h"

#include "ns3/node.h"

namespace ns3::hearsay
{

/**
 * Cuts a node's IP stack off from its device, or without a cause joins them again.
 *
 * What the stack sends meanwhile is lost. Routing and TCP run on, as if nobody were in range; an
 * interface that is taken down instead would end AODV's hellos for good.
 */
void SetGate(Ptr<Node> node, std::optional<Cause> closedFor, Ledger& ledger);

} // namespace ns3::hearsay

#endif // HEARSAY_GATE_H
