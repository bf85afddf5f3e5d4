#ifndef HEARSAY_OWN_PROGRAM_H
#define HEARSAY_OWN_PROGRAM_H

#include "../stats/hearsay-wifi-audit.h"
#include "hearsay-session.h"
#include "hearsay-survey.h"

namespace ns3::hearsay
{

/// What a program wants asked at the end of the run, by name. It lasts as long as the simulator.
using Measures = std::vector<std::pair<std::string, std::function<double()>>>;
Measures& MeasuresOfThisRun();

/// A researcher's ns-3 program, which has made its own nodes.
class OwnProgram : public Program
{
  public:
    /// Greets the host, and gives the nodes agents. Throws BadScenario.
    OwnProgram(Link& link, const NodeContainer& nodes);

    Session& GetSession()
    {
        return m_session;
    }

    /// The successor takes over the ns-3 node, with its place, its addresses and its applications.
    void Enter(uint32_t like) override;

    void Steer(uint32_t node, const pb::Steer& steer) override;
    void Report(pb::Summary& summary) override;

  private:
    void AddNodes();
    void WatchOthers();

    Survey m_survey;
    Session m_session;
    std::vector<double> m_batteries; ///< joules, by node
    std::deque<WifiAudit> m_bystanders;
};

} // namespace ns3::hearsay

#endif // HEARSAY_OWN_PROGRAM_H
