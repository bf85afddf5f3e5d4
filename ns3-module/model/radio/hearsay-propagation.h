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

/// Another model's loss, the short way round on a torus, and total to and from absent nodes.
class SpaceLoss : public PropagationLossModel
{
  public:
    /// Is told of each signal between present nodes, with their numbers.
    using Witness = std::function<void(uint32_t from, uint32_t to, double dbm)>;

    static TypeId GetTypeId();

    SpaceLoss(const Space& space, Ptr<PropagationLossModel> loss, Witness witness);

  private:
    double DoCalcRxPower(double power,
                         Ptr<MobilityModel> from,
                         Ptr<MobilityModel> to) const override;
    int64_t DoAssignStreams(int64_t stream) override;

    Ptr<PropagationLossModel> GetLoss() const
    {
        return m_loss;
    }

    Space m_space;
    Ptr<PropagationLossModel> m_loss;
    Witness m_witness;
};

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
