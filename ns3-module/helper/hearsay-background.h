#ifndef HEARSAY_BACKGROUND_H
#define HEARSAY_BACKGROUND_H

#include "../model/cosim/hearsay-contract.h"
#include "ns3/socket.h"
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

    void EndWarmup();

    void Report(pb::Summary& summary) const;

  private:
    void Send(const pb::Background* flow, const Ptr<Socket>& socket, Ipv4Address to);

    std::map<uint32_t, Ptr<Socket>> m_sinks; ///< by node
    uint64_t m_firstMeasured{UINT64_MAX};    ///< packets are numbered as they are made
    uint64_t m_sent{0};
    uint64_t m_received{0};
};

} // namespace ns3::hearsay

#endif // HEARSAY_BACKGROUND_H
