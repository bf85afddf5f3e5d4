#ifndef HEARSAY_STACK_AUDIT_H
#define HEARSAY_STACK_AUDIT_H

#include "hearsay-ledger.h"

#include "ns3/node.h"

namespace ns3::hearsay
{

/// Enters what the node's IP, ARP and queue discs drop in the ledger.
void AuditStack(Ptr<Node> node, Ledger& ledger);

} // namespace ns3::hearsay

#endif // HEARSAY_STACK_AUDIT_H
