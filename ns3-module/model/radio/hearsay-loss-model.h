#ifndef HEARSAY_LOSS_MODEL_H
#define HEARSAY_LOSS_MODEL_H

#include "../hearsay-contract.h"

#include "hearsay-propagation.h"

namespace ns3::hearsay
{

/// The frequency that the loss models are told.
double HertzOf(const pb::Radio& radio);

double FreeSpaceLossDb(double metres, double hertz);

/// The models of `radio.propagation`, which are told its range, frequency and antenna height unless
/// the scenario's attributes say otherwise. `radio` must outlive them. Throws BadScenario.
LossChain MakeLossChain(const pb::Radio& radio, const pb::Scenario& scenario);

/// The height at which a node moves, for the models to find its antenna where it should be.
/// An `antennaHeight` of 0 is the radio's.
double ElevationOf(const pb::Radio& radio, double antennaHeight);

/// The weakest signal, in dBm, at which an undisturbed frame of the full size is decoded.
double WeakestDecodable(const pb::Radio& radio);

} // namespace ns3::hearsay

#endif // HEARSAY_LOSS_MODEL_H
