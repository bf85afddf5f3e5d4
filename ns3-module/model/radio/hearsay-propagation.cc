#include "hearsay-propagation.h"

#include "../stats/hearsay-signal.h"
#include "hearsay-building-loss.h"
#include "hearsay-fading.h"

#include "ns3/constant-position-mobility-model.h"
#include "ns3/object-vector.h"

#include <cmath>

namespace ns3::hearsay
{
namespace
{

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
                                  .AddAttribute("Chain",
                                                "The models that give the loss.",
                                                ObjectVectorValue(),
                                                MakeObjectVectorAccessor(&SpaceLoss::m_chain),
                                                MakeObjectVectorChecker<PropagationLossModel>());
    return tid;
}

SpaceLoss::SpaceLoss(const Space& space, LossChain chain, Witness witness)
    : m_space(space),
      m_chain(std::move(chain)),
      m_witness(std::move(witness))
{
}

double SpaceLoss::Strength(double power,
                           const Ptr<MobilityModel>& from,
                           const Ptr<MobilityModel>& to) const
{
    for (const Ptr<PropagationLossModel>& loss : m_chain)
    {
        const double dbm =
            TheShortWay(m_space, from, to, [&]() { return loss->CalcRxPower(power, from, to); });
        if (!std::isnan(dbm) && dbm != HUGE_VAL)
        {
            power = dbm;
        }
        // Otherwise it is the logarithm of no distance.
        else if (const double metres = m_space.Distance(from->GetPosition(), to->GetPosition());
                 metres > 0)
        {
            throw BadScenario("radio.propagation: " + loss->GetInstanceTypeId().GetName() +
                              " gives no number at " + std::to_string(metres) +
                              " m; check radio.antenna_height, radio.frequency and its attributes");
        }
    }
    return power;
}

double SpaceLoss::DoCalcRxPower(double power, Ptr<MobilityModel> from, Ptr<MobilityModel> to) const
{
    if (!Own(from).IsPresent() || !Own(to).IsPresent())
    {
        return NO_SIGNAL_DBM;
    }
    const double dbm = knownDbm ? knownDbm.value() : Strength(power, from, to);
    return m_witness(Own(from).station, Own(to).station, dbm) ? dbm : NO_SIGNAL_DBM;
}

int64_t SpaceLoss::DoAssignStreams(int64_t stream)
{
    int64_t taken = 0;
    for (const Ptr<PropagationLossModel>& loss : m_chain)
    {
        taken += loss->AssignStreams(stream + taken);
    }
    return taken;
}

double GainAt(const LossChain& chain, double distance, double elevation)
{
    const auto from = CreateObject<ConstantPositionMobilityModel>();
    const auto to = CreateObject<ConstantPositionMobilityModel>();
    from->SetPosition({0, 0, elevation});
    to->SetPosition({distance, 0, elevation});
    double dbm = 0;
    for (const Ptr<PropagationLossModel>& loss : chain)
    {
        if (const auto fading = DynamicCast<Fading>(loss))
        {
            dbm += fading->MostGainDb();
        }
        else if (!DynamicCast<BuildingLoss>(loss)) // which only ever takes away
        {
            dbm = loss->CalcRxPower(dbm, from, to);
        }
    }
    return dbm;
}

std::optional<double> ReachOf(const LossChain& chain, double elevation, double weakestGainDb)
{
    constexpr double MILLIMETRE = 1e-3;
    double heard = 0;
    double unheard = 1e7;
    if (GainAt(chain, unheard, elevation) >= weakestGainDb)
    {
        return std::nullopt;
    }
    while (unheard - heard > MILLIMETRE)
    {
        const double middle = (heard + unheard) / 2;
        (GainAt(chain, middle, elevation) >= weakestGainDb ? heard : unheard) = middle;
    }
    return unheard + MILLIMETRE;
}

} // namespace ns3::hearsay
