#ifndef HEARSAY_LINE_OF_SIGHT_H
#define HEARSAY_LINE_OF_SIGHT_H

#include "../mobility/hearsay-space.h"

#include "ns3/three-gpp-propagation-loss-model.h"

#include <map>

namespace ns3::hearsay
{

/**
 * Has a 3GPP model draw a pair's line of sight again once either node has moved some way.
 *
 * It stands before that model in a chain, and takes nothing from the signal. ns-3 by itself keeps
 * the first draw for ever, or draws by the clock, which also shakes the links of standing nodes.
 */
class LineOfSightRenewal : public PropagationLossModel
{
  public:
    static TypeId GetTypeId();

    /// Nodes must have a PathMobilityModel.
    LineOfSightRenewal(const Ptr<ThreeGppPropagationLossModel>& model, const Space& space);

  private:
    double DoCalcRxPower(double power,
                         Ptr<MobilityModel> from,
                         Ptr<MobilityModel> to) const override;
    int64_t DoAssignStreams(int64_t stream) override;
    void Redraw(const Ptr<MobilityModel>& from, const Ptr<MobilityModel>& to) const;

    Ptr<ThreeGppPropagationLossModel> m_model;
    Space m_space;
    /// Where the nodes of each pair were at its latest draw, the lower number first.
    mutable std::map<std::pair<uint32_t, uint32_t>, std::pair<Vector, Vector>> m_drawnAt;
};

} // namespace ns3::hearsay

#endif // HEARSAY_LINE_OF_SIGHT_H
