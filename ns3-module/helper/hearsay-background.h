#ifndef HEARSAY_BACKGROUND_H
#define HEARSAY_BACKGROUND_H

#include "../model/cosim/hearsay-session.h"

#include <deque>
#include <map>

namespace ns3::hearsay
{

/// The scenario's background traffic. It takes the way of any datagram, through IP and routing.
class Background
{
  public:
    explicit Background(Session& session)
        : m_session(session)
    {
    }

    /// Schedules the flows, once the session has its nodes.
    void Start();

    /// Gives a node's flows to its successor, both those that it sends and those that it receives.
    void HandOver(uint32_t leaving, uint32_t successor);

    void Report(pb::Summary& summary) const;

  private:
    struct Flow
    {
        const pb::Background* settings;
        uint32_t from{0};
        std::optional<uint32_t> to{}; ///< none for broadcasts
        Ptr<Socket> source{};
    };

    void SendFrom(Flow& flow, uint32_t node) const;
    void SendTo(Flow& flow, uint32_t node);
    void Send(const Flow* flow);

    Session& m_session;
    std::deque<Flow> m_flows;                ///< events point to them, so they must not move
    std::map<uint32_t, Ptr<Socket>> m_sinks; ///< by ns-3's id of the stack
    uint64_t m_firstMeasured{UINT64_MAX};    ///< packets are numbered as they are made
    uint64_t m_sent{0};
    uint64_t m_received{0};
};

} // namespace ns3::hearsay

#endif // HEARSAY_BACKGROUND_H
