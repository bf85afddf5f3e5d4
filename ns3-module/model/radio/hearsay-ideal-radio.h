#ifndef HEARSAY_IDEAL_RADIO_H
#define HEARSAY_IDEAL_RADIO_H

#include "../mobility/hearsay-space.h"
#include "../stats/hearsay-capture.h"
#include "../stats/hearsay-ledger.h"
#include "hearsay-radio.h"

namespace ns3::hearsay
{

/**
 * A loss-free disk with a bit rate and no contention.
 *
 * Each node sends one IP packet after another. Those that are in range when a packet starts get
 * it when it ends, unless they are asleep by then. A signal is what free space would
 * leave of the power. `capture` may be null.
 */
std::unique_ptr<Radio> MakeIdealRadio(const pb::Scenario& scenario,
                                      const Space& space,
                                      Ledger& ledger,
                                      Capture* capture);

} // namespace ns3::hearsay

#endif // HEARSAY_IDEAL_RADIO_H
