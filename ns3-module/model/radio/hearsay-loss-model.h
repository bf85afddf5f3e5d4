#ifndef HEARSAY_LOSS_MODEL_H
#define HEARSAY_LOSS_MODEL_H

#include "../cosim/hearsay-contract.h"

#include "hearsay-propagation.h"

namespace ns3::hearsay
{

/// The frequency that the loss models are told.
double HertzOf(const pb::Radio& radio);

double FreeSpaceLossDb(double metres, double hertz);

/// Tells the loss models the range, the frequency and the antennas' height, through attribute
/// defaults. Throws BadScenario.
void SetLossDefaults(const pb::Radio& radio);

/// The models of `radio.propagation`. `scenario` must outlive them. Throws BadScenario.
LossChain MakeLossChain(const pb::Scenario& scenario);

/// The height at which a node moves, for the models to find its antenna where it should be.
/// An `antennaHeight` of 0 is the radio's.
double ElevationOf(const pb::Radio& radio, double antennaHeight);

/// The weakest signal, in dBm, at which an undisturbed frame of the full size is decoded.
double WeakestDecodable(const pb::Radio& radio);

} // namespace ns3::hearsay

#endif // HEARSAY_LOSS_MODEL_H
