#ifndef HEARSAY_ENERGY_METER_H
#define HEARSAY_ENERGY_METER_H

#include "../cosim/hearsay-contract.h"

#include "ns3/node.h"
#include "ns3/wifi-radio-energy-model.h"

namespace ns3::hearsay
{

/// One node's use of energy by ns-3's radio energy model, counted only while the meter runs.
class EnergyMeter
{
  public:
    /// The battery is made large enough to last for `duration`.
    EnergyMeter(Ptr<Node> node, const pb::Energy& settings, Time duration);

    Ptr<WifiRadioEnergyModel> Model() const
    {
        return m_model;
    }

    void SetRunning(bool running);

    double Joules() const;

  private:
    Ptr<WifiRadioEnergyModel> m_model;
    bool m_running{false};
    double m_counted{0}; ///< up to the last stop
    double m_atStart{0}; ///< the model's total at the last start
};

} // namespace ns3::hearsay

#endif // HEARSAY_ENERGY_METER_H
