#ifndef HEARSAY_ATTRIBUTES_H
#define HEARSAY_ATTRIBUTES_H

#include "../model/cosim/hearsay-contract.h"

namespace ns3::hearsay
{

/// Sets the scenario's attribute defaults and global values. Throws BadScenario for a wrong one.
void ApplyAttributes(const pb::Scenario& scenario);

} // namespace ns3::hearsay

#endif // HEARSAY_ATTRIBUTES_H
