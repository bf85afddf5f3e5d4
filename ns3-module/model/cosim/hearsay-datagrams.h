#ifndef HEARSAY_DATAGRAMS_H
#define HEARSAY_DATAGRAMS_H

#include "../stats/hearsay-ledger.h"
#include "hearsay-directory.h"
#include "hearsay-exchange.h"

#include "ns3/socket.h"
#include "ns3/traced-callback.h"

#include <array>

namespace ns3::hearsay
{

/// Sends and receives the agents' UDP datagrams. Nodes count from 0 as added.
class Datagrams
{
  public:
    Datagrams(const Directory& directory, Exchange& exchange, Ledger& ledger);

    void Add(Ptr<Node> node);

    /**
     * Takes over what `device` receives, and hands it to the IP stack within the same event.
     *
     * With `shortPath`, one-hop broadcasts skip the stack both ways. The same bytes go on the air.
     * That is exact only if no routing protocol or ARP learns from them.
     */
    void Tap(uint32_t node, Ptr<NetDevice> device, bool shortPath);

    /// Makes the packet for `send`, which the ledger follows from now on.
    Ptr<Packet> Prepare(uint32_t node, const pb::Send& send);

    void Send(uint32_t node, const pb::Send& send, Ptr<Packet> packet);

    /// The signal with which a node has just received a packet. Empty if no agent asks.
    std::function<Signal(uint32_t node, uint64_t packet)> signalOf;

    /// Called with the node and the payload's size.
    TracedCallback<uint32_t, uint32_t> sent;
    TracedCallback<uint32_t, uint32_t> received;

  private:
    struct Endpoint
    {
        std::array<Ptr<Socket>, 2> sockets; ///< for whole messages, and for fragments
        uint32_t ns3Id{0};
        Ptr<NetDevice> shortPath;
        uint16_t nextIdentification{0};
    };

    void Broadcast(uint32_t node, pb::Port port, Ptr<Packet> packet);
    void ReadSocket(uint32_t node, pb::Port port, Ptr<Socket> socket);
    bool ReadBroadcast(uint32_t node, const Ptr<const Packet>& packet);
    void Copy(const Ptr<const Packet>& packet);
    void Deliver(uint32_t node,
                 const Ptr<const Packet>& packet,
                 Ipv4Address from,
                 pb::Port port,
                 std::string_view payload,
                 bool completes);

    const Directory& m_directory;
    Exchange& m_exchange;
    Ledger& m_ledger;
    std::vector<Endpoint> m_endpoints;
    Ptr<const Packet> m_copied; ///< the ideal radio gives one packet to all receivers
    std::string m_bytes;        ///< of m_copied
};

} // namespace ns3::hearsay

#endif // HEARSAY_DATAGRAMS_H
