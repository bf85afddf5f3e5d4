#ifndef HEARSAY_WIFI_RADIO_H
#define HEARSAY_WIFI_RADIO_H

#include "../model/mobility/hearsay-space.h"
#include "../model/radio/hearsay-radio.h"
#include "../model/stats/hearsay-capture.h"
#include "../model/stats/hearsay-ledger.h"

namespace ns3::hearsay
{

/**
 * ns-3's 802.11, set up as the scenario says.
 *
 * The propagation model uses random streams from `stream` on. `capture` may be null.
 */
std::unique_ptr<Radio> MakeWifiRadio(const pb::Scenario& scenario,
                                     const Space& space,
                                     int64_t stream,
                                     Ledger& ledger,
                                     Capture* capture);

} // namespace ns3::hearsay

#endif // HEARSAY_WIFI_RADIO_H
