#include "hearsay-survey.h"

#include "../device/hearsay-wifi-adapter.h"

#include "ns3/channel.h"
#include "ns3/ipv4.h"
#include "ns3/names.h"

#include <sstream>

namespace ns3::hearsay
{
namespace
{

/// As `point-to-point` for ns3::PointToPointNetDevice.
std::string KindOf(const Ptr<NetDevice>& device)
{
    std::string type = device->GetInstanceTypeId().GetName();
    type = type.substr(type.rfind(':') + 1);
    std::string kind;
    for (const char letter : type.substr(0, std::max<size_t>(1, type.rfind("NetDevice"))))
    {
        kind += std::isupper(letter) != 0 && !kind.empty() ? "-" : "";
        kind += std::isalnum(letter) != 0 ? static_cast<char>(std::tolower(letter)) : '_';
    }
    return kind;
}

/// Null if it has none, or several.
Ptr<Channel> ChannelOf(const Ptr<NetDevice>& device)
{
    return DynamicCast<WifiNetDevice>(device) && !WifiAdapter::Accept(device)
               ? nullptr
               : device->GetChannel();
}

/// A name that the program has given counts if it can be part of a metric's.
std::string NameFor(const Ptr<NetDevice>& device)
{
    const Ptr<Channel> channel = ChannelOf(device);
    const std::string given = channel ? Names::FindName(channel) : "";
    const bool fits = !given.empty() && std::isalpha(given[0]) != 0 &&
                      std::all_of(given.begin(), given.end(), [](char letter) {
                          return std::isalnum(letter) != 0 || letter == '-' || letter == '_';
                      });
    return fits ? given : WifiAdapter::Accept(device) ? "radio" : KindOf(device);
}

/// The device itself, and before it the 802.11 ports of a bridge or a mesh point.
std::vector<Ptr<NetDevice>> DevicesBehind(const Ptr<NetDevice>& device)
{
    std::vector<Ptr<NetDevice>> devices;
    const Ptr<Node> node = device->GetNode();
    const bool hasPorts = device->IsBridge() || KindOf(device) == "mesh-point-device";
    for (uint32_t i = 0; hasPorts && i < node->GetNDevices(); ++i)
    {
        const Ptr<NetDevice> port = node->GetDevice(i);
        if (WifiAdapter::Accept(port) && node->GetObject<Ipv4>()->GetInterfaceForDevice(port) < 0)
        {
            devices.push_back(port);
        }
    }
    devices.push_back(device);
    return devices;
}

} // namespace

Survey::Survey(const NodeContainer& nodes)
{
    std::for_each(nodes.Begin(), nodes.End(), [this](auto&& node) { FindLinks(node); });
    std::set<Ptr<NetDevice>> used;
    for (std::vector<Attachment>& links : m_links)
    {
        std::set<uint32_t> taken;
        for (Attachment& link : links)
        {
            // Two bridges of one node must not both claim its ports.
            const auto isUsed = [&](const Ptr<NetDevice>& device) {
                return !used.insert(device).second;
            };
            link.devices.erase(std::remove_if(link.devices.begin(), link.devices.end(), isUsed),
                               link.devices.end());
            link.network = NetworkOf(link.devices.front(), taken);
            link.sharesStack = links.size() > 1;
            taken.insert(link.network);
        }
        Describe(links);
    }
    const NodeContainer all = NodeContainer::GetGlobal();
    for (auto node = all.Begin(); node != all.End(); ++node)
    {
        for (uint32_t i = 0; i < (*node)->GetNDevices(); ++i)
        {
            if (const Ptr<WifiNetDevice> wifi = WifiAdapter::Accept((*node)->GetDevice(i));
                wifi && used.count(wifi) == 0)
            {
                m_bystanders.push_back({wifi, NetworkOf(wifi, {})});
            }
        }
    }
}

Survey::Segment Survey::SegmentOf(const Ptr<NetDevice>& device)
{
    const Ptr<WifiNetDevice> wifi = WifiAdapter::Accept(device);
    if (!ChannelOf(device))
    {
        return {KindOf(device), 0, 0};
    }
    return {"", device->GetChannel()->GetId(), wifi ? wifi->GetPhy()->GetChannelNumber() : 0};
}

void Survey::FindLinks(const Ptr<Node>& node)
{
    const std::string name = "ns-3 node " + std::to_string(node->GetId());
    if (std::any_of(m_links.begin(), m_links.end(), [&](auto&& known) {
            return known.front().stack == node;
        }))
    {
        throw BadScenario(name + " is twice among the nodes to install agents on");
    }
    std::vector<Attachment> links;
    std::set<Segment> segments;
    const auto ip = node->GetObject<Ipv4>();
    for (uint32_t i = 0; ip && i < ip->GetNInterfaces(); ++i)
    {
        if (ip->GetNAddresses(i) > 0 && !ip->GetAddress(i, 0).GetLocal().IsLocalhost())
        {
            const Ptr<NetDevice> device = ip->GetNetDevice(i);
            links.push_back({0, node, {device}, DevicesBehind(device)});
            segments.insert(SegmentOf(links.back().devices.front()));
        }
    }
    if (links.empty())
    {
        throw BadScenario(name + " has no IPv4 address; assign addresses before installing agents");
    }
    for (const Segment& segment : segments)
    {
        m_adjacent[segment].insert(segments.begin(), segments.end());
    }
    m_links.push_back(std::move(links));
}

/// `besides` has the networks of the node's earlier devices, which may even be on this segment.
uint32_t Survey::NetworkOf(const Ptr<NetDevice>& device, const std::set<uint32_t>& besides)
{
    const Segment segment = SegmentOf(device);
    if (const auto known = m_networks.find(segment);
        known != m_networks.end() && besides.count(known->second) == 0)
    {
        return known->second;
    }
    std::set<uint32_t> taken = besides;
    for (const Segment& other : m_adjacent[segment])
    {
        if (const auto known = m_networks.find(other); known != m_networks.end())
        {
            taken.insert(known->second);
        }
    }
    const bool isWifi = PeekPointer(WifiAdapter::Accept(device)) != nullptr;
    auto& networks = *m_description.mutable_networks();
    for (int count = 1;; ++count)
    {
        const std::string name = NameFor(device) + (count == 1 ? "" : std::to_string(count));
        const auto found = std::find_if(networks.begin(), networks.end(), [&](auto&& network) {
            return network.name() == name;
        });
        const auto number = static_cast<uint32_t>(found - networks.begin());
        if (found == networks.end())
        {
            pb::OwnNetwork& added = *networks.Add();
            added.set_name(name);
            added.set_wifi(isWifi);
        }
        else if (found->wifi() != isWifi || taken.count(number) > 0)
        {
            continue;
        }
        m_networks.emplace(segment, number);
        return number;
    }
}

void Survey::Describe(const std::vector<Attachment>& links)
{
    pb::OwnNode& node = *m_description.add_nodes();
    for (const Attachment& link : links)
    {
        const Ptr<NetDevice>& device = link.ipDevices.front();
        const auto ip = link.stack->GetObject<Ipv4>();
        const Ipv4InterfaceAddress address = ip->GetAddress(ip->GetInterfaceForDevice(device), 0);
        std::ostringstream subnet;
        subnet << address.GetLocal().CombineMask(address.GetMask()) << '/'
               << address.GetMask().GetPrefixLength();
        const Ptr<WifiNetDevice> wifi = WifiAdapter::Accept(device);
        pb::OwnLink& described = *node.add_links();
        described.set_network(link.network);
        described.set_device(device->GetInstanceTypeId().GetName());
        described.set_subnet(subnet.str());
        described.set_can_leave(PeekPointer(wifi) != nullptr);
        described.set_can_sleep(wifi && WifiAdapter::CanSleep(*wifi));
    }
}

std::vector<Attachment> Survey::AttachmentsOf(uint32_t node, bool separate) const
{
    if (separate)
    {
        return m_links.at(node);
    }
    Attachment joined{0, m_links.at(node).front().stack, {}, {}};
    for (const Attachment& link : m_links[node])
    {
        joined.ipDevices.push_back(link.ipDevices.front());
        joined.devices.insert(joined.devices.end(), link.devices.begin(), link.devices.end());
    }
    return {joined};
}

} // namespace ns3::hearsay
