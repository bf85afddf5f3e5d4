#ifndef HEARSAY_BUILDING_LOSS_H
#define HEARSAY_BUILDING_LOSS_H

#include "../mobility/hearsay-buildings.h"

#include "ns3/mobility-model.h"
#include "ns3/propagation-loss-model.h"

namespace ns3::hearsay
{

/**
 * A loss for each wall that the line of sight crosses, and for each metre of it within a building.
 *
 * It is the model of Sommer, Eckhoff, German and Dressler, "A Computationally Inexpensive Empirical
 * Model of IEEE 802.11p Radio Shadowing in Urban Environments". Buildings have no height.
 */
class BuildingLoss : public PropagationLossModel
{
  public:
    static TypeId GetTypeId()
    {
        static const TypeId tid = TypeId("ns3::hearsay::BuildingLoss")
                                      .SetParent<PropagationLossModel>()
                                      .SetGroupName("Hearsay");
        return tid;
    }

    /// Both must outlive it.
    BuildingLoss(const pb::BuildingLoss& settings, const pb::Scenario& scenario)
        : m_settings(settings),
          m_buildings(scenario.buildings())
    {
    }

  private:
    double DoCalcRxPower(double power,
                         Ptr<MobilityModel> from,
                         Ptr<MobilityModel> to) const override
    {
        const Buildings::Passage passage =
            m_buildings.Between(from->GetPosition(), to->GetPosition());
        return power -
               (m_settings.wall_db() * passage.walls + m_settings.db_per_metre() * passage.metres);
    }

    int64_t DoAssignStreams(int64_t /*stream*/) override
    {
        return 0;
    }

    const pb::BuildingLoss& m_settings;
    mutable Buildings m_buildings;
};

} // namespace ns3::hearsay

#endif // HEARSAY_BUILDING_LOSS_H
