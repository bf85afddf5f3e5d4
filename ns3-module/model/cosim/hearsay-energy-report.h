#ifndef HEARSAY_ENERGY_REPORT_H
#define HEARSAY_ENERGY_REPORT_H

#include "hearsay-participant.h"

namespace ns3::hearsay
{

/// Collects what each node's radios have used, and when its battery ran out.
class EnergyReport
{
  public:
    explicit EnergyReport(std::deque<Network>& networks)
        : m_networks(networks)
    {
    }

    /// Notes that a node has a battery.
    void Powered(uint32_t node)
    {
        m_deaths[node] = -1;
    }

    void Died(uint32_t node)
    {
        m_deaths[node] = Simulator::Now().GetNanoSeconds();
    }

    /// Reads a node's meters for the last time.
    void Read(const Participant& participant);

    /// Call when all `nodes` are read. Throws BadScenario if a radio has drawn what none can.
    void Write(pb::Summary& summary, size_t nodes);

  private:
    struct Use
    {
        std::vector<double> joules; ///< by node
        double mostAmperes{0};      ///< while sending
    };

    std::deque<Network>& m_networks;
    std::map<uint32_t, Use> m_used; ///< by network
    std::map<uint32_t, int64_t> m_deaths;
};

} // namespace ns3::hearsay

#endif // HEARSAY_ENERGY_REPORT_H
