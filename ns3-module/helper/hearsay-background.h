#ifndef HEARSAY_BACKGROUND_H
#define HEARSAY_BACKGROUND_H

#include "../model/cosim/hearsay-contract.h"
#include "ns3/socket.h"
#include <deque>
#include <map>

namespace ns3::hearsay
{

/// The scenario's background traffic. It takes the way of any datagram, through IP and routing.
class Background
{
  public:
    /// Schedules a flow. `phase`, from 0 to 1, is the share of an interval before its first
    /// datagram.
    void Start(const pb::Background& flow,
               double phase,
               const Ptr<Node>& from,
               const Ptr<Node>& to);

    /// Gives a node's flows to its successor, both those that it sends and those that it receives.
    void HandOver(const Ptr<Node>& leaving, const Ptr<Node>& successor);

    void EndWarmup();

    void Report(pb::Summary& summary) const;

  private:
    struct Flow
    {
        const pb::Background* settings;
        Ptr<Socket> source;
        Ptr<Node> destination; ///< null for broadcasts
    };

    void Listen(const Ptr<Node>& node);
    void Send(const Flow* flow);

    std::deque<Flow> m_flows;                ///< events point to them, so they must not move
    std::map<uint32_t, Ptr<Socket>> m_sinks; ///< by node
    uint64_t m_firstMeasured{UINT64_MAX};    ///< packets are numbered as they are made
    uint64_t m_sent{0};
    uint64_t m_received{0};
};

} // namespace ns3::hearsay

#endif // HEARSAY_BACKGROUND_H
