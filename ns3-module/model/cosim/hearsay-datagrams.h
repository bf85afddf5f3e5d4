#ifndef HEARSAY_DATAGRAMS_H
#define HEARSAY_DATAGRAMS_H

#include "../stats/hearsay-udp-view.h"
#include "hearsay-directory.h"
#include "hearsay-exchange.h"
#include "hearsay-interface.h"

#include "ns3/traced-callback.h"

namespace ns3::hearsay
{

/// Sends and receives the agents' UDP datagrams.
class Datagrams
{
  public:
    Datagrams(const pb::Scenario& scenario, const Directory& directory, Exchange& exchange);

    /// Opens the sockets of all services. `interface` must outlive the run.
    void Add(Interface& interface);

    /// Makes the packet of a send, which the ledger follows from now on.
    static Ptr<Packet> Prepare(const pb::Action& action, uint32_t ns3Id, Network& network);

    void Send(Interface& interface, const pb::Action& action, const Ptr<Packet>& packet);

    /// Called with the node and the payload's size.
    TracedCallback<uint32_t, uint32_t> sent;
    TracedCallback<uint32_t, uint32_t> received;

  private:
    void Tap(Interface& interface, const Ptr<NetDevice>& device);
    void ReadSocket(const Interface& interface, uint16_t port, const Ptr<Socket>& socket);
    bool ReadShort(const Interface& interface, const Ptr<const Packet>& packet);
    void Overhear(const Interface& interface, const Ptr<const Packet>& frame, size_t ipAt);
    bool IsOfAgents(const UdpView& udp) const;
    bool IsDatagramPort(uint32_t port) const;
    void Copy(const Ptr<const Packet>& packet);
    void Deliver(const Interface& interface,
                 const Ptr<const Packet>& packet,
                 std::optional<uint32_t> sender,
                 uint32_t port,
                 std::string_view payload,
                 std::optional<MessageBook::Arrival> unicast);

    uint32_t m_services;
    bool m_signals;
    bool m_hops;
    bool m_fates;
    const Directory& m_directory;
    Exchange& m_exchange;
    Ptr<const Packet> m_copied; ///< the ideal radio gives one packet to all receivers
    std::string m_bytes;        ///< of m_copied
};

} // namespace ns3::hearsay

#endif // HEARSAY_DATAGRAMS_H
