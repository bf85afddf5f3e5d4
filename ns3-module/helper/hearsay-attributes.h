#ifndef HEARSAY_ATTRIBUTES_H
#define HEARSAY_ATTRIBUTES_H

#include "../model/hearsay-contract.h"

namespace ns3::hearsay
{

/// Its default would be one manager for all devices, so this attribute only chooses their type.
constexpr const char* RATE_MANAGER = "ns3::WifiNetDevice::RemoteStationManager";

/// Sets the scenario's attribute defaults and global values. Throws BadScenario for one that is
/// wrong or cannot act.
void ApplyAttributes(const pb::Scenario& scenario);

/// What this release of ns-3 calls an attribute of ns-3.37.
std::string NameInRelease(const std::string& name);

/// Whether the scenario gives an attribute whose name begins so.
bool HasAttribute(const pb::Scenario& scenario, const std::string& prefix);

} // namespace ns3::hearsay

#endif // HEARSAY_ATTRIBUTES_H
