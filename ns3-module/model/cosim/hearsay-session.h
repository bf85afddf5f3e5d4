#ifndef HEARSAY_SESSION_H
#define HEARSAY_SESSION_H

#include "hearsay-connections.h"
#include "hearsay-datagrams.h"
#include "hearsay-energy-report.h"
#include "hearsay-participant.h"
#include "hearsay-plain-sockets.h"
#include "hearsay-program.h"

namespace ns3::hearsay
{

/// One run: the nodes that have agents, and the conversation with the Java host about them.
class Session
{
  public:
    /// Greets the host and receives the scenario. Without `program` that is to give the nodes.
    Session(Link& link, const std::optional<pb::OwnProgram>& program);

    const pb::Scenario& GetScenario() const
    {
        return m_scenario;
    }

    RunBooks& GetBooks()
    {
        return m_books;
    }

    std::deque<Network>& GetNetworks()
    {
        return m_networks;
    }

    const Directory& GetDirectory() const
    {
        return m_directory;
    }

    Datagrams& GetDatagrams()
    {
        return m_datagrams;
    }

    /// The node must not have passed its devices on.
    Participant& GetNode(uint32_t node) const
    {
        return *m_nodes.at(node);
    }

    /// Gives a node agents, under the next number. With 0 joules or no radio it has no battery.
    void Add(const std::vector<Attachment>& attachments, double batteryJoules);

    /// Whether nothing is under way from or to a node that has left for good.
    bool IsForgotten(uint32_t node, const std::function<bool(uint32_t)>& hasLeft) const;

    /// As Add, with the stacks and devices of a node that has left for good.
    void AddInPlaceOf(uint32_t node, double batteryJoules);

    bool HasPassedOn(uint32_t node) const
    {
        return !m_nodes.at(node);
    }

    /// Schedules the first exchange. `program` must outlive the run.
    void Start(Program& program);

    /// Sends the last events and the summary. Call at the scenario's end.
    void Finish();

  private:
    void Introduce(Participant& participant, double batteryJoules);
    void Kill(uint32_t node);
    void Act(const pb::Action& action);
    void ActFor(Participant& participant, const pb::Action& action);
    void Submit(Participant& participant, const pb::Action& action);
    void CarryOut(const Participant& participant,
                  const pb::Action& action,
                  const Ptr<Packet>& packet);
    void Release(Participant& participant);
    void ReportPosition(const Participant& participant);

    Link& m_link;
    pb::Scenario m_scenario;
    RunBooks m_books;
    MacAudit::Medium m_audits;
    std::deque<Network> m_networks;
    Directory m_directory;
    Exchange m_exchange;
    Datagrams m_datagrams;
    Connections m_connections;
    PlainSockets m_sockets;
    EnergyReport m_energy;
    std::vector<std::unique_ptr<Participant>> m_nodes; ///< null once another has its devices
    std::vector<bool> m_dead;                          ///< by node
    Program* m_program{nullptr};
};

} // namespace ns3::hearsay

#endif // HEARSAY_SESSION_H
