#ifndef HEARSAY_PLAIN_SOCKETS_H
#define HEARSAY_PLAIN_SOCKETS_H

#include "hearsay-directory.h"
#include "hearsay-exchange.h"

namespace ns3::hearsay
{

/// The UDP sockets over which agents talk with ns-3's applications.
class PlainSockets
{
  public:
    PlainSockets(const Directory& directory, Exchange& exchange)
        : m_directory(directory),
          m_exchange(exchange)
    {
    }

    /// Throws BadScenario if the port is taken.
    void Open(const Interface& interface, const pb::OpenSocket& open);

    void Send(const Interface& interface, const pb::SocketDatagram& datagram);

    /// Frees the ports of a node that has left for good.
    void Abandon(uint32_t node);

  private:
    void Read(uint32_t node, uint64_t number, Socket& socket);

    const Directory& m_directory;
    Exchange& m_exchange;
    std::map<std::pair<uint32_t, uint64_t>, Ptr<Socket>> m_sockets; ///< by node and number
};

} // namespace ns3::hearsay

#endif // HEARSAY_PLAIN_SOCKETS_H
