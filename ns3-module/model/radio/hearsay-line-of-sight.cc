#include "hearsay-line-of-sight.h"

#include "../mobility/hearsay-path-mobility.h"

namespace ns3::hearsay
{
namespace
{

/// The distance over which ns-3's street and vehicle models correlate shadowing in line of sight.
constexpr double RENEWAL_METRES = 10;

} // namespace

TypeId LineOfSightRenewal::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::hearsay::LineOfSightRenewal")
                                  .SetParent<PropagationLossModel>()
                                  .SetGroupName("Hearsay");
    return tid;
}

LineOfSightRenewal::LineOfSightRenewal(const Ptr<ThreeGppPropagationLossModel>& model,
                                       const Space& space)
    : m_model(model),
      m_space(space)
{
}

double LineOfSightRenewal::DoCalcRxPower(double power,
                                         Ptr<MobilityModel> from,
                                         Ptr<MobilityModel> to) const
{
    std::pair nodes(static_cast<PathMobilityModel&>(*from).station,
                    static_cast<PathMobilityModel&>(*to).station);
    std::pair places(from->GetPosition(), to->GetPosition());
    if (nodes.first > nodes.second)
    {
        std::swap(nodes.first, nodes.second);
        std::swap(places.first, places.second);
    }
    auto& drawnAt = m_drawnAt.try_emplace(nodes, places).first->second;
    if (m_space.Distance(drawnAt.first, places.first) >= RENEWAL_METRES ||
        m_space.Distance(drawnAt.second, places.second) >= RENEWAL_METRES)
    {
        drawnAt = places;
        Redraw(from, to);
    }
    return power;
}

void LineOfSightRenewal::Redraw(const Ptr<MobilityModel>& from, const Ptr<MobilityModel>& to) const
{
    // The other models of the condition, such as "always in sight", draw nothing.
    if (const auto conditions =
            DynamicCast<ThreeGppChannelConditionModel>(m_model->GetChannelConditionModel()))
    {
        // Every draw is older than a negative period, even one of this instant. 0 means never.
        conditions->SetAttribute("UpdatePeriod", TimeValue(NanoSeconds(-1)));
        conditions->GetChannelCondition(from, to);
        conditions->SetAttribute("UpdatePeriod", TimeValue(Time()));
    }
}

int64_t LineOfSightRenewal::DoAssignStreams(int64_t /* stream */)
{
    return 0;
}

} // namespace ns3::hearsay
