#ifndef HEARSAY_PROPAGATION_H
#define HEARSAY_PROPAGATION_H

#include "../mobility/hearsay-space.h"

#include "ns3/propagation-delay-model.h"
#include "ns3/propagation-loss-model.h"

#include <optional>

namespace ns3::hearsay
{

/// `loss`, measured the short way round on a torus, and total to and from absent nodes.
Ptr<PropagationLossModel> LossIn(const Space& space, Ptr<PropagationLossModel> loss);

/// The speed of light, the short way round on a torus.
Ptr<PropagationDelayModel> DelayIn(const Space& space);

/// What is left of 0 dBm at a distance.
double GainAt(Ptr<PropagationLossModel> loss, double distance);

/**
 * A distance beyond which the gain is always below `weakestGainDb`.
 *
 * There is none for a model that draws random numbers or does not fall steadily with distance.
 */
std::optional<double> ReachOf(Ptr<PropagationLossModel> loss, double weakestGainDb);

} // namespace ns3::hearsay

#endif // HEARSAY_PROPAGATION_H
