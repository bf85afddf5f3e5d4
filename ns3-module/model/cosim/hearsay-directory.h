#ifndef HEARSAY_DIRECTORY_H
#define HEARSAY_DIRECTORY_H

#include "../hearsay-contract.h"

#include "ns3/ipv4-address.h"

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

    explicit Directory(const pb::Scenario& scenario)
        : m_networks(scenario.networks_size())
    {
        for (int i = 0; i < scenario.networks_size(); ++i)
        {
            if (const pb::Network& network = scenario.networks(i); network.has_distribution())
            {
                m_networks.at(i).joined = network.distribution();
                m_networks.at(network.distribution()).joined = i;
            }
        }
    }

    /// Gives a node its addresses on a network, the main one first, and takes them from any other.
    void Add(uint32_t node, uint32_t network, const std::vector<Ipv4Address>& addresses)
    {
        Entries& entries = m_networks.at(network);
        entries.addresses.resize(node + 1);
        for (const Ipv4Address& address : addresses)
        {
            if (const auto holder = entries.nodes.find(address.Get());
                holder != entries.nodes.end() && entries.addresses[holder->second] == address.Get())
            {
                entries.addresses[holder->second] = GONE;
            }
            entries.nodes[address.Get()] = node;
        }
        entries.addresses[node] = addresses.front().Get();
    }

    /// The network on which a node gets what is sent to it on `network`. None if it gets nothing.
    std::optional<uint32_t> ReachedOn(uint32_t network, uint32_t node) const
    {
        const auto has = [&](uint32_t candidate) {
            const std::vector<uint32_t>& addresses = m_networks[candidate].addresses;
            return node < addresses.size() && addresses[node] != 0;
        };
        const std::optional<uint32_t> joined = m_networks.at(network).joined;
        return has(network) ? network : joined && has(joined.value()) ? joined : std::nullopt;
    }

    std::optional<Ipv4Address> AddressOf(uint32_t network, uint32_t node) const
    {
        const std::optional<uint32_t> on = ReachedOn(network, node);
        return on ? std::optional(Ipv4Address(m_networks[on.value()].addresses[node]))
                  : std::nullopt;
    }

    /// None if the address belongs to a node without an agent.
    std::optional<uint32_t> NodeAt(uint32_t network, Ipv4Address address) const
    {
        for (const uint32_t candidate : {network, m_networks[network].joined.value_or(network)})
        {
            const auto& nodes = m_networks[candidate].nodes;
            if (const auto found = nodes.find(address.Get()); found != nodes.end())
            {
                return found->second;
            }
        }
        return std::nullopt;
    }

  private:
    struct Entries
    {
        std::vector<uint32_t> addresses; ///< by node; 0 for one that is not on the network
        std::unordered_map<uint32_t, uint32_t> nodes;
        std::optional<uint32_t> joined; ///< by a distribution
    };

    std::vector<Entries> m_networks;
};

} // namespace ns3::hearsay

#endif // HEARSAY_DIRECTORY_H
