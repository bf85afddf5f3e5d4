#ifndef HEARSAY_PROPAGATION_H
#define HEARSAY_PROPAGATION_H

#include "../mobility/hearsay-path-mobility.h"
#include "../mobility/hearsay-space.h"

#include "ns3/propagation-delay-model.h"
#include "ns3/propagation-loss-model.h"

#include <functional>
#include <optional>

namespace ns3::hearsay
{

/// The speed of light, the short way round on a torus.
class SpaceDelay : public ConstantSpeedPropagationDelayModel
{
  public:
    explicit SpaceDelay(const Space& space);

    Time GetDelay(Ptr<MobilityModel> from, Ptr<MobilityModel> to) const override;

    /// A channel asks for a signal's delay just before its loss.
    Time Latest() const
    {
        return m_latest;
    }

  private:
    Space m_space;
    mutable Time m_latest;
};

/// Models that a signal passes in turn.
using LossChain = std::vector<Ptr<PropagationLossModel>>;

/// The loss of a chain, the short way round on a torus, and total to and from absent nodes.
class SpaceLoss : public PropagationLossModel
{
  public:
    /// Is told of each signal between present nodes, by their stations, and says if it passes.
    using Witness = std::function<bool(uint32_t from, uint32_t to, double dbm)>;

    static TypeId GetTypeId();

    SpaceLoss(const Space& space, LossChain chain, Witness witness);

    /// What a present node would get from another, without a word to the witness.
    double Strength(double power,
                    const Ptr<MobilityModel>& from,
                    const Ptr<MobilityModel>& to) const;

    /// While it is set, this stands for the chain. It spares a caller of Strength a second pass.
    std::optional<double> knownDbm;

  private:
    double DoCalcRxPower(double power,
                         Ptr<MobilityModel> from,
                         Ptr<MobilityModel> to) const override;
    int64_t DoAssignStreams(int64_t stream) override;

    Space m_space;
    LossChain m_chain;
    Witness m_witness;
};

/// The most that is left of 0 dBm at a distance, between nodes at that elevation.
double GainAt(const LossChain& chain, double distance, double elevation);

/**
 * A distance beyond which the gain is always below `weakestGainDb`, if there is one.
 *
 * No model may draw from ns-3's streams, or have a gain that rises with distance.
 */
std::optional<double> ReachOf(const LossChain& chain, double elevation, double weakestGainDb);

} // namespace ns3::hearsay

#endif // HEARSAY_PROPAGATION_H
