#ifndef HEARSAY_LOSS_MODEL_H
#define HEARSAY_LOSS_MODEL_H

#include "../cosim/hearsay-contract.h"

#include "ns3/propagation-loss-model.h"

namespace ns3::hearsay
{

/// The type that `radio.propagation` names. Throws BadScenario.
TypeId LossTypeOf(const pb::Radio& radio);

/// Tells that type the range, the frequency and the antennas' height, through attribute defaults.
void SetLossDefaults(const pb::Radio& radio);

/// The height at which the nodes move, for that type to find the antennas where they should be.
double ElevationOf(const pb::Radio& radio);

/// The weakest signal, in dBm, at which an undisturbed frame of the full size is decoded.
double WeakestDecodable(const pb::Radio& radio);

} // namespace ns3::hearsay

#endif // HEARSAY_LOSS_MODEL_H
