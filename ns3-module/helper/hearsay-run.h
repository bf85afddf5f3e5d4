#ifndef HEARSAY_RUN_H
#define HEARSAY_RUN_H

#include "../model/hearsay-contract.h"

namespace ns3::hearsay
{

/**
 * Asks the host for a scenario, builds its network and runs it to the end.
 *
 * A failure is reported to the host and thrown again. ns-3 keeps global state, so only a
 * process's first run is reproducible.
 */
void RunScenario(Link& link);

} // namespace ns3::hearsay

#endif // HEARSAY_RUN_H
