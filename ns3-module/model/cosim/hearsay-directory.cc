#include "hearsay-directory.h"

#include "ns3/ipv4.h"

#include <utility>

namespace ns3::hearsay
{

Directory::Directory(const pb::Scenario& scenario, bool isRouted)
    : m_isRouted(isRouted),
      m_networks(scenario.networks_size())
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

void Directory::Add(const Interface& interface)
{
    const uint32_t node = interface.node;
    const auto ip = interface.stack->GetObject<Ipv4>();
    Entries& entries = m_networks.at(m_isRouted ? 0 : interface.network.number);
    for (const Ptr<NetDevice>& device : interface.ipDevices)
    {
        const Ipv4InterfaceAddress address = ip->GetAddress(ip->GetInterfaceForDevice(device), 0);
        uint32_t& holder = entries.nodes.try_emplace(address.GetLocal().Get(), node).first->second;
        const uint32_t predecessor = std::exchange(holder, node);
        if (m_isRouted)
        {
            m_routed.resize(node + 1);
            if (predecessor != node)
            {
                m_routed[predecessor] = std::vector<RoutedAddress>();
            }
            m_routed[node].push_back({interface.network.number, address});
        }
        else
        {
            entries.addresses.resize(node + 1);
            entries.addresses[predecessor] = GONE;
            entries.addresses[node] = address.GetLocal().Get();
        }
    }
}

std::optional<uint32_t> Directory::ReachedOn(uint32_t network, uint32_t node) const
{
    const auto has = [&](uint32_t candidate) {
        const std::vector<uint32_t>& addresses = m_networks[candidate].addresses;
        return node < addresses.size() && addresses[node] != 0;
    };
    const std::optional<uint32_t> joined = m_networks.at(network).joined;
    return has(network) ? network : joined && has(joined.value()) ? joined : std::nullopt;
}

std::optional<Ipv4Address> Directory::AddressOf(uint32_t network, uint32_t node) const
{
    const std::optional<uint32_t> on = ReachedOn(network, node);
    return on ? std::optional(Ipv4Address(m_networks[on.value()].addresses[node])) : std::nullopt;
}

// An address in the sender's subnet is best, then one on a network of the same name, then the
// first.
std::optional<Ipv4Address> Directory::AddressFor(const Interface& from, uint32_t node) const
{
    const uint32_t network = from.network.number;
    if (!m_isRouted)
    {
        return AddressOf(network, node);
    }
    if (node >= m_routed.size() || IsReplaced(node))
    {
        return std::nullopt;
    }
    const auto isOnNetwork = [&](const RoutedAddress& one) { return one.network == network; };
    const std::vector<RoutedAddress>& own = m_routed.at(from.node);
    const Ipv4InterfaceAddress source = std::find_if(own.begin(), own.end(), isOnNetwork)->address;
    const auto rank = [&](const RoutedAddress& one) {
        return std::pair(source.GetMask().IsMatch(source.GetLocal(), one.address.GetLocal()),
                         isOnNetwork(one));
    };
    const std::vector<RoutedAddress>& theirs = m_routed[node];
    const auto best = m_networks.size() == 1
                          ? theirs.begin()
                          : std::max_element(theirs.begin(), theirs.end(), [&](auto&& a, auto&& b) {
                                return rank(a) < rank(b);
                            });
    return best->address.GetLocal();
}

bool Directory::IsReplaced(uint32_t node) const
{
    return node < m_routed.size() && m_routed[node].empty();
}

std::optional<uint32_t> Directory::NodeAt(uint32_t network, Ipv4Address address) const
{
    const uint32_t first = m_isRouted ? 0 : network;
    for (const uint32_t candidate : {first, m_networks[first].joined.value_or(first)})
    {
        const auto& nodes = m_networks[candidate].nodes;
        if (const auto found = nodes.find(address.Get()); found != nodes.end())
        {
            return found->second;
        }
    }
    return std::nullopt;
}

} // namespace ns3::hearsay
