#include "hearsay-propagation.h"

#include "../cosim/hearsay-contract.h"

#include "ns3/constant-position-mobility-model.h"
#include "ns3/pointer.h"

#include <cmath>
#include <set>

namespace ns3::hearsay
{
namespace
{

constexpr double NO_SIGNAL_DBM = -1000;

PathMobilityModel& Own(const Ptr<MobilityModel>& mobility)
{
    return static_cast<PathMobilityModel&>(*mobility);
}

/// Measures with the receiver at the nearest of its images on a torus. No stand-in will do, as
/// some models remember each pair of nodes.
template <typename Measure>
auto TheShortWay(const Space& space,
                 const Ptr<MobilityModel>& from,
                 const Ptr<MobilityModel>& to,
                 Measure measure)
{
    if (!space.torus)
    {
        return measure();
    }
    Own(to).AppearAt(space.NearestImage(from->GetPosition(), to->GetPosition()));
    auto result = measure();
    Own(to).AppearAt(std::nullopt);
    return result;
}

} // namespace

SpaceDelay::SpaceDelay(const Space& space)
    : m_space(space)
{
}

Time SpaceDelay::GetDelay(Ptr<MobilityModel> from, Ptr<MobilityModel> to) const
{
    m_latest = TheShortWay(m_space, from, to, [&]() {
        return ConstantSpeedPropagationDelayModel::GetDelay(from, to);
    });
    return m_latest;
}

TypeId SpaceLoss::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::hearsay::SpaceLoss")
                                  .SetParent<PropagationLossModel>()
                                  .SetGroupName("Hearsay")
                                  .AddAttribute("Loss",
                                                "The model that gives the loss.",
                                                TypeId::ATTR_GET,
                                                PointerValue(),
                                                MakePointerAccessor(&SpaceLoss::GetLoss),
                                                MakePointerChecker<PropagationLossModel>());
    return tid;
}

SpaceLoss::SpaceLoss(const Space& space, Ptr<PropagationLossModel> loss, Witness witness)
    : m_space(space),
      m_loss(loss),
      m_witness(std::move(witness))
{
}

double SpaceLoss::DoCalcRxPower(double power, Ptr<MobilityModel> from, Ptr<MobilityModel> to) const
{
    if (!Own(from).IsPresent() || !Own(to).IsPresent())
    {
        return NO_SIGNAL_DBM;
    }
    double dbm =
        TheShortWay(m_space, from, to, [&]() { return m_loss->CalcRxPower(power, from, to); });
    if (std::isnan(dbm) || dbm == HUGE_VAL)
    {
        const double metres = m_space.Distance(from->GetPosition(), to->GetPosition());
        if (metres > 0)
        {
            throw BadScenario("radio.propagation: " + m_loss->GetInstanceTypeId().GetName() +
                              " gives no number at " + std::to_string(metres) +
                              " m; check radio.antenna_height, radio.frequency and its attributes");
        }
        dbm = power; // the logarithm of no distance
    }
    m_witness(Own(from).node, Own(to).node, dbm);
    return dbm;
}

int64_t SpaceLoss::DoAssignStreams(int64_t stream)
{
    return m_loss->AssignStreams(stream);
}

double GainAt(Ptr<PropagationLossModel> loss, double distance)
{
    const auto from = CreateObject<ConstantPositionMobilityModel>();
    const auto to = CreateObject<ConstantPositionMobilityModel>();
    to->SetPosition({distance, 0, 0});
    return loss->CalcRxPower(0, from, to);
}

std::optional<double> ReachOf(Ptr<PropagationLossModel> loss, double weakestGainDb)
{
    const std::set<std::string> steady{"ns3::RangePropagationLossModel",
                                       "ns3::FriisPropagationLossModel",
                                       "ns3::TwoRayGroundPropagationLossModel",
                                       "ns3::LogDistancePropagationLossModel",
                                       "ns3::ThreeLogDistancePropagationLossModel"};
    constexpr double MILLIMETRE = 1e-3;
    double heard = 0;
    double unheard = 1e7;
    if (steady.count(loss->GetInstanceTypeId().GetName()) == 0 ||
        GainAt(loss, unheard) >= weakestGainDb)
    {
        return std::nullopt;
    }
    while (unheard - heard > MILLIMETRE)
    {
        const double middle = (heard + unheard) / 2;
        (GainAt(loss, middle) >= weakestGainDb ? heard : unheard) = middle;
    }
    return unheard + MILLIMETRE;
}

} // namespace ns3::hearsay
