#ifndef HEARSAY_BRIDGE_H
#define HEARSAY_BRIDGE_H

#include "ns3/node-container.h"
#include "ns3/nstime.h"
#include "ns3/object.h"
#include "ns3/traced-callback.h"

#include <memory>
#include <string>

namespace ns3
{

namespace hearsay
{
class Link;
}

/**
 * Joins a program's own nodes to Hearsay's Java agents. HearsayHelper makes one.
 *
 * It stops the simulator at the end of the scenario, and lives until Simulator::Destroy.
 *
 * A failure is a std::runtime_error, from Connect or from Simulator::Run. If the program does not
 * catch it, both sides print its cause and exit.
 */
class HearsayBridge : public Object
{
  public:
    /// The signature of Tx and Rx: the agent's number, and the bytes of the UDP payload.
    using DatagramCallback = void (*)(uint32_t agent, uint32_t bytes);

    static TypeId GetTypeId();

    HearsayBridge();
    ~HearsayBridge() override;

    /// Connects to Hearsay, and gives each node an agent, numbered in this order.
    void Connect(const NodeContainer& nodes);

    /// Internal: as Connect, over a link that is open already.
    void ConnectOver(std::shared_ptr<hearsay::Link> link, const NodeContainer& nodes);

    /// The scenario's duration, once connected.
    Time GetDuration() const;

  private:
    class Run;

    void Begin(const NodeContainer& nodes);
    void Join(std::shared_ptr<hearsay::Link> link, const NodeContainer& nodes);
    void DoDispose() override;

    std::string m_address;
    std::string m_token;
    std::string m_certificate;
    Time m_patience;
    Time m_timeout;
    Time m_duration;
    TracedCallback<uint32_t, uint32_t> m_tx;
    TracedCallback<uint32_t, uint32_t> m_rx;
    std::unique_ptr<Run> m_run;
};

} // namespace ns3

#endif // HEARSAY_BRIDGE_H
