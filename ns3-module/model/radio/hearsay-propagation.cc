#include "hearsay-propagation.h"

#include "../mobility/hearsay-path-mobility.h"

#include "ns3/constant-position-mobility-model.h"

#include <set>

namespace ns3::hearsay
{
namespace
{

constexpr double NO_SIGNAL_DBM = -1000;

/// Stands in for a receiver at the nearest of its images on a torus.
class Mirror
{
  public:
    explicit Mirror(const Space& space)
        : m_space(space),
          m_image(CreateObject<ConstantPositionMobilityModel>())
    {
    }

    Ptr<MobilityModel> Nearest(const Ptr<MobilityModel>& from, const Ptr<MobilityModel>& to) const
    {
        if (!m_space.torus)
        {
            return to;
        }
        const Vector place = to->GetPosition();
        const Vector image = m_space.NearestImage(from->GetPosition(), place);
        if (image == place)
        {
            return to;
        }
        m_image->SetPosition(image);
        return m_image;
    }

  private:
    Space m_space;
    Ptr<MobilityModel> m_image;
};

bool IsPresent(const Ptr<MobilityModel>& mobility)
{
    return StaticCast<PathMobilityModel>(mobility)->IsPresent();
}

class SpaceLoss : public PropagationLossModel
{
  public:
    SpaceLoss(const Space& space, Ptr<PropagationLossModel> loss)
        : m_mirror(space),
          m_loss(loss)
    {
    }

  private:
    double DoCalcRxPower(double power,
                         Ptr<MobilityModel> from,
                         Ptr<MobilityModel> to) const override
    {
        if (!IsPresent(from) || !IsPresent(to))
        {
            return NO_SIGNAL_DBM;
        }
        return m_loss->CalcRxPower(power, from, m_mirror.Nearest(from, to));
    }

    int64_t DoAssignStreams(int64_t stream) override
    {
        return m_loss->AssignStreams(stream);
    }

    Mirror m_mirror;
    Ptr<PropagationLossModel> m_loss;
};

class SpaceDelay : public ConstantSpeedPropagationDelayModel
{
  public:
    explicit SpaceDelay(const Space& space)
        : m_mirror(space)
    {
    }

    Time GetDelay(Ptr<MobilityModel> from, Ptr<MobilityModel> to) const override
    {
        return ConstantSpeedPropagationDelayModel::GetDelay(from, m_mirror.Nearest(from, to));
    }

  private:
    Mirror m_mirror;
};

} // namespace

Ptr<PropagationLossModel> LossIn(const Space& space, Ptr<PropagationLossModel> loss)
{
    return CreateObject<SpaceLoss>(space, loss);
}

Ptr<PropagationDelayModel> DelayIn(const Space& space)
{
    return CreateObject<SpaceDelay>(space);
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
