#ifndef HEARSAY_DIRECTORY_H
#define HEARSAY_DIRECTORY_H

#include "hearsay-interface.h"

#include "ns3/ipv4-interface-address.h"

#include <optional>
#include <unordered_map>
#include <vector>

namespace ns3::hearsay
{

/// Translates between the numbers that agents know and IPv4 addresses, on each network.
class Directory
{
  public:
    /// 10.255.255.254, which nobody has. It stands for a node whose address a successor has got.
    static constexpr uint32_t GONE = 0x0afffffe;

    /// With `isRouted`, a program's own routing may lead from any network to any other.
    Directory(const pb::Scenario& scenario, bool isRouted);

    /// Gives a node the addresses of an interface, and takes them from any other.
    void Add(const Interface& interface);

    /// On built networks, the one on which a node gets what is sent to it on `network`, if any.
    std::optional<uint32_t> ReachedOn(uint32_t network, uint32_t node) const;

    /// On built networks, the address of a node that can be reached.
    std::optional<Ipv4Address> AddressOf(uint32_t network, uint32_t node) const;

    /// Where an interface sends what is for a node. None if there is no way.
    std::optional<Ipv4Address> AddressFor(const Interface& from, uint32_t node) const;

    /// Whether a successor has taken over a program's own node.
    bool IsReplaced(uint32_t node) const;

    /// None if the address belongs to a node without an agent.
    std::optional<uint32_t> NodeAt(uint32_t network, Ipv4Address address) const;

  private:
    struct Entries
    {
        std::vector<uint32_t> addresses; ///< by node; 0 for one that is not on the network
        std::unordered_map<uint32_t, uint32_t> nodes;
        std::optional<uint32_t> joined; ///< by a distribution
    };

    struct RoutedAddress
    {
        uint32_t network;
        Ipv4InterfaceAddress address;
    };

    bool m_isRouted;
    std::vector<Entries> m_networks;                  ///< if routed, the first has all nodes
    std::vector<std::vector<RoutedAddress>> m_routed; ///< by node
};

} // namespace ns3::hearsay

#endif // HEARSAY_DIRECTORY_H
