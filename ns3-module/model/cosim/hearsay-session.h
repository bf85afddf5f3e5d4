#ifndef HEARSAY_SESSION_H
#define HEARSAY_SESSION_H

#include "../radio/hearsay-radio-meter.h"
#include "hearsay-connections.h"
#include "hearsay-datagrams.h"

namespace ns3::hearsay
{

/// What agents can ask of the network beyond sending. By default: a user's own, which cannot.
class Network
{
  public:
    virtual ~Network() = default;

    /// Adds a node to the session, under the next number.
    virtual void Enter(uint32_t like);
    virtual void SetPresent(uint32_t node, bool present);
    virtual void SetAsleep(uint32_t node, bool asleep);
    virtual void Steer(uint32_t node, const pb::Steer& steer);
    virtual void Tune(uint32_t node, const pb::Tuning& tuning) = 0;

    /// The signal with which a node has just received a packet.
    virtual Signal SignalOf(uint32_t node, uint64_t packet) const = 0;

    virtual void BeforeBroadcast()
    {
    }

    /// Completes the summary at the end of the run.
    virtual void Report(pb::Summary& /*summary*/)
    {
    }
};

/// One run: the nodes that have agents, and the conversation with the Java host about them.
class Session
{
  public:
    /// Greets the host and receives the scenario. `ownNodes` is 0 if that is to give the nodes.
    Session(Link& link, uint32_t ownNodes);

    const pb::Scenario& GetScenario() const
    {
        return m_scenario;
    }

    Ledger& GetLedger()
    {
        return m_ledger;
    }

    Datagrams& GetDatagrams()
    {
        return m_datagrams;
    }

    /// Gives a node with an IPv4 address an agent, under the next number.
    void Add(Ptr<Node> node);

    /// Lets the node's agent read the meter, if the scenario asks for that.
    void Show(uint32_t node, RadioMeter& meter);

    /// Takes a node away for good, as its battery is empty.
    void Kill(uint32_t node);

    /// Schedules the first exchange. `network` must outlive the run.
    void Start(Network& network);

    /// Sends the last events and the summary. Call at the scenario's end.
    void Finish();

    /// Tells the host why the run cannot go on, if it still listens.
    static void ReportFailure(Link& link, const std::exception& error);

  private:
    /// What an agent gives to its radio.
    struct Order
    {
        pb::Action action;
        Ptr<Packet> packet; ///< of a send
    };

    struct Participant
    {
        Ptr<Node> node;
        bool present{true};
        bool asleep{false};
        bool dead{false};
        std::vector<Order> held{}; ///< until it wakes

        bool Holds() const
        {
            return present && asleep;
        }
    };

    void Act(const pb::Action& action);
    void Submit(const pb::Action& action);
    void CarryOut(const pb::Action& action, const Ptr<Packet>& packet);
    void SetPresent(uint32_t node, bool present);
    void Release(uint32_t node);
    pb::Event PositionOf(uint32_t node) const;
    void ReportPosition(uint32_t node);

    Link& m_link;
    pb::Scenario m_scenario;
    Directory m_directory;
    Ledger m_ledger;
    Exchange m_exchange;
    Datagrams m_datagrams;
    Connections m_connections;
    std::vector<Participant> m_nodes;
    Network* m_network{nullptr};
};

} // namespace ns3::hearsay

#endif // HEARSAY_SESSION_H
