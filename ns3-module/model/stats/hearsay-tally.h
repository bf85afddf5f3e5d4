#ifndef HEARSAY_TALLY_H
#define HEARSAY_TALLY_H

#include "../cosim/hearsay-contract.h"

#include "ns3/net-device.h"

#include <map>
#include <string>

namespace ns3::hearsay
{

/// Counts frames, and drops by cause.
class Tally
{
  public:
    void Sent(uint32_t bytes, bool isData)
    {
        ++(isData ? m_framesSent : m_controlFramesSent);
        m_bytesSent += bytes;
    }

    void Received()
    {
        ++m_framesReceived;
    }

    void Drop(const char* cause, uint64_t count = 1);

    /// Counts what the node's 802.11 devices, IP stack and ARP report.
    void Watch(Ptr<Node> node);

    void Report(pb::Summary& summary) const;

  private:
    void WatchWifi(Ptr<NetDevice> device);

    uint64_t m_framesSent{0};
    uint64_t m_framesReceived{0};
    uint64_t m_controlFramesSent{0};
    uint64_t m_bytesSent{0};
    std::map<std::string, uint64_t, std::less<>> m_drops;
};

} // namespace ns3::hearsay

#endif // HEARSAY_TALLY_H
