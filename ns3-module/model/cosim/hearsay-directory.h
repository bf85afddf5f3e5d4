#ifndef HEARSAY_DIRECTORY_H
#define HEARSAY_DIRECTORY_H

#include "ns3/ipv4-address.h"

#include <optional>
#include <unordered_map>
#include <vector>

namespace ns3::hearsay
{

/// Translates between the numbers that agents know and IPv4 addresses.
class Directory
{
  public:
    /// Adds a node under the next number, with its main address first.
    void Add(const std::vector<Ipv4Address>& addresses)
    {
        for (const Ipv4Address& address : addresses)
        {
            m_nodes[address.Get()] = m_addresses.size();
        }
        m_addresses.push_back(addresses.front());
    }

    Ipv4Address AddressOf(uint32_t node) const
    {
        return m_addresses.at(node);
    }

    /// None if the address belongs to a node without an agent.
    std::optional<uint32_t> NodeAt(Ipv4Address address) const
    {
        const auto found = m_nodes.find(address.Get());
        return found == m_nodes.end() ? std::nullopt : std::optional(found->second);
    }

  private:
    std::vector<Ipv4Address> m_addresses;
    std::unordered_map<uint32_t, uint32_t> m_nodes;
};

} // namespace ns3::hearsay

#endif // HEARSAY_DIRECTORY_H
