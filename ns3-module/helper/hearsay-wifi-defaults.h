#ifndef HEARSAY_WIFI_DEFAULTS_H
#define HEARSAY_WIFI_DEFAULTS_H

#include "../model/cosim/hearsay-contract.h"
#include "ns3/wifi-standards.h"

namespace ns3::hearsay
{

/// Throws BadScenario.
WifiStandard StandardOf(const pb::Radio& radio);

/// Sets rates, channel and aggregation as attribute defaults, so that the scenario's own can win.
void SetWifiDefaults(const pb::Radio& radio);

/// The type of the devices' rate managers. Throws BadScenario.
std::string RateManagerOf(const pb::Scenario& scenario);

} // namespace ns3::hearsay

#endif // HEARSAY_WIFI_DEFAULTS_H
