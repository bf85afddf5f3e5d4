#include "hearsay-network-builder.h"

#include "../model/cosim/hearsay-directory.h"
#include "../model/hearsay-given.h"
#include "../model/stats/hearsay-packet-id.h"
#include "hearsay-attributes.h"
#include "hearsay-routing.h"

#include "ns3/ipv4-interface.h"
#include "ns3/trace-helper.h"

namespace ns3::hearsay
{
namespace
{

/// Node 0 is 10.0.0.1.
constexpr uint32_t FIRST_ADDRESS = 0x0a000001;

/// On a distribution it is 10.128.0.1, as an access point has two stacks in that one LAN.
constexpr uint32_t FIRST_ADDRESS_ON_DISTRIBUTION = 0x0a800001;

void AddPermanent(ArpCache& table, Ipv4Address address, const Address& mac)
{
    ArpCache::Entry* entry = table.Add(address);
    entry->SetMacAddress(mac);
    entry->MarkPermanent();
}

Ptr<Ipv4Interface> InterfaceOf(const Ptr<Node>& stack)
{
    return stack->GetObject<Ipv4L3Protocol>()->GetInterface(BUILT_INTERFACE);
}

/// Runs `build`, and has its complaint name the network's own keys.
template <typename Build>
void Blaming(const pb::Network& network, Build build)
{
    try
    {
        build();
    }
    catch (const BadScenario& error)
    {
        throw BadScenario(InTermsOf(network, error.what()));
    }
}

} // namespace

NetworkBuilder::NetworkBuilder(Network& network, const Space& space)
    : m_network(network),
      m_settings(network.settings),
      m_addressTable(CreateObject<ArpCache>()),
      m_rangeWatch(m_settings.radio(), network.ledger)
{
    if (!m_settings.pcap_path().empty())
    {
        m_capture = std::make_unique<Capture>(m_settings.pcap_path(),
                                              m_settings.radio().wifi() ? PcapHelper::DLT_IEEE802_11
                                                                        : PcapHelper::DLT_RAW);
    }
    Blaming(m_settings, [&]() { MakeMedium(space); });
    for (const pb::Membership& member : m_settings.members())
    {
        const pb::Group& group = network.scenario.groups(static_cast<int>(member.group()));
        if (!m_switch && group.has_contacts() && group.count() > 0)
        {
            m_medium->Restrict(m_contacts.emplace(group.contacts(), group.count()));
        }
    }
    m_internet.SetIpv6StackInstall(false);
    ChooseRouting(m_settings.radio(), m_internet);
    AddPermanent(*m_addressTable, Ipv4Address(Directory::GONE), Mac48Address("02:ff:ff:ff:ff:fe"));
}

void NetworkBuilder::MakeMedium(const Space& space)
{
    const pb::Scenario& scenario = m_network.scenario;
    Ledger& ledger = m_network.ledger;
    if (m_settings.has_switched())
    {
        m_medium = &m_switch.emplace(m_settings.switched(), ledger, m_capture.get());
        return;
    }
    uint64_t accessPoints = 0;
    for (const pb::Membership& member : m_settings.members())
    {
        const pb::Group& group = scenario.groups(static_cast<int>(member.group()));
        accessPoints += member.access_point() ? group.count() : 0;
    }
    if (!m_settings.radio().wifi())
    {
        m_medium =
            &m_ideal.emplace(m_settings, space, scenario.open_radios(), ledger, m_capture.get());
        m_distribution.emplace(m_ideal.value(), ledger, Time());
        return;
    }
    const int64_t stream = streams::OfNetwork(m_settings) + streams::PROPAGATION;
    m_medium = &m_wifi.emplace(scenario, m_settings, space, stream, m_capture.get()).GetChannel();
    if (accessPoints > 1 || m_settings.has_distribution()) // ns-3 serves a lone cell by itself
    {
        m_distribution.emplace(m_wifiCells.emplace(), ledger, MilliSeconds(1));
    }
}

void NetworkBuilder::DistributeOver(NetworkBuilder& wire)
{
    if (m_switch || !wire.m_switch || wire.m_joined != nullptr)
    {
        throw BadScenario(
            "a distribution must be a switched network that serves one radio network");
    }
    m_joined = &wire;
    wire.m_joined = this;
    wire.m_addressTable = m_addressTable;
}

const pb::Membership* NetworkBuilder::MembershipOf(int group) const
{
    for (const pb::Membership& member : m_settings.members())
    {
        if (static_cast<int>(member.group()) == group)
        {
            return &member;
        }
    }
    return nullptr;
}

void NetworkBuilder::Install(const Ptr<Node>& stack, uint32_t node, int group, uint32_t index)
{
    if (m_contacts)
    {
        m_contacts->Give(m_addresses.size(), index);
    }
    Blaming(m_settings,
            [&]() { InstallInternet(InstallDevice(stack, *MembershipOf(group), node), node); });
    m_anyStack = stack;
    m_network.shortPath = (m_switch || m_medium->IsIndexed()) && !Remembers() &&
                          !HasAttribute(m_network.scenario, "ns3::Udp") &&
                          !HasAttribute(m_network.scenario, "ns3::Ipv4");
}

int64_t NetworkBuilder::StreamOf(uint32_t node, streams::Purpose purpose) const
{
    return streams::OfNetwork(m_settings) + streams::OfNode(node, purpose);
}

/// Returns the device for the IP stack.
Ptr<NetDevice> NetworkBuilder::InstallDevice(const Ptr<Node>& stack,
                                             const pb::Membership& member,
                                             uint32_t node)
{
    const int64_t stream = StreamOf(node, streams::DEVICE);
    if (m_switch)
    {
        return m_switch->Install(stack, member, stream);
    }
    const Ptr<NetDevice> radio =
        m_ideal ? m_ideal->Install(stack, member)
                : Ptr<NetDevice>(m_wifi.value().Install(stack, member, stream));
    if (m_wifiCells)
    {
        m_wifiCells->Add(DynamicCast<WifiNetDevice>(radio));
    }
    return m_distribution && member.access_point()
               ? m_distribution->Add(radio, StreamOf(node, streams::DISTRIBUTION))
               : radio;
}

// By hand, as Ipv4AddressHelper would add a queue disc that nothing uses.
void NetworkBuilder::InstallInternet(const Ptr<NetDevice>& device, uint32_t node)
{
    const Ptr<Node> stack = device->GetNode();
    m_internet.Install(stack);
    m_internet.AssignStreams(stack, StreamOf(node, streams::INTERNET));
    if (Routes(m_settings.radio()))
    {
        PrepareRouting(stack,
                       StreamOf(node, streams::ROUTING),
                       NanoSeconds(m_network.scenario.duration()),
                       m_network.ledger);
    }
    const auto ip = stack->GetObject<Ipv4L3Protocol>();
    const bool dynamic = m_settings.radio().dynamic_arp();
    if (dynamic) // before ARP's own callback
    {
        device->AddLinkChangeCallback(
            Callback<void>([this, own = PeekPointer(ip)]() { DropUnresolved(*own); }));
    }
    const uint32_t interface = ip->AddInterface(device);
    const bool isDistribution = m_switch && m_joined != nullptr;
    const Ipv4Address address((isDistribution ? FIRST_ADDRESS_ON_DISTRIBUTION : FIRST_ADDRESS) +
                              node);
    m_addresses.push_back(address);
    AddPermanent(*m_addressTable, address, device->GetAddress());
    if (dynamic)
    {
        // By default a neighbour that has failed to answer is not asked again for 100 s.
        const Ptr<ArpCache> cache = ip->GetInterface(interface)->GetArpCache();
        SetUnlessGiven(m_network.scenario, cache, "DeadTimeout", TimeValue(Seconds(1)));
    }
    else
    {
        ip->GetInterface(interface)->SetArpCache(m_addressTable);
    }
    ip->AddAddress(interface, Ipv4InterfaceAddress(address, Ipv4Mask("255.0.0.0")));
    ip->SetUp(interface);
}

// When a station joins or loses its access point, ARP would forget what it holds in silence.
void NetworkBuilder::DropUnresolved(const Ipv4L3Protocol& ip)
{
    const Ptr<ArpCache> cache = ip.GetInterface(ip.GetNInterfaces() - 1)->GetArpCache();
    std::vector<Ipv4Address> addresses = m_addresses;
    addresses.emplace_back(Directory::GONE);
    if (m_joined != nullptr)
    {
        addresses.insert(addresses.end(),
                         m_joined->m_addresses.begin(),
                         m_joined->m_addresses.end());
    }
    for (const Ipv4Address& address : addresses)
    {
        ArpCache::Entry* entry = cache->Lookup(address);
        while (const Ptr<Packet> packet =
                   entry != nullptr ? entry->DequeuePending().first : nullptr)
        {
            m_network.ledger.PacketLost(ip.GetObject<Node>()->GetId(),
                                        IdOf(packet),
                                        Cause::NOT_ASSOCIATED);
        }
    }
}

void NetworkBuilder::Connect(const Ptr<Node>& stack, const Ptr<Node>& onDistribution)
{
    const auto portal = DynamicCast<VirtualDevice>(InterfaceOf(stack)->GetDevice());
    if (!portal || DynamicCast<IdealDevice>(portal)) // it is no access point
    {
        return;
    }
    if (!onDistribution)
    {
        throw BadScenario(
            InTermsOf(m_settings, "radio.distribution: an access point is not on it"));
    }
    m_distribution.value().Wire(
        m_joined->m_switch.value(),
        DynamicCast<SwitchedDevice>(InterfaceOf(onDistribution)->GetDevice()));
}

void NetworkBuilder::Reassign(const Ptr<Node>& stack, uint32_t index)
{
    if (m_contacts)
    {
        m_contacts->Give(stack->GetObject<PathMobilityModel>()->station, index);
    }
    if (m_settings.radio().dynamic_arp())
    {
        InterfaceOf(stack)->GetArpCache()->Flush();
    }
    Diverted(stack);
}

void NetworkBuilder::Diverted(const Ptr<Node>& stack)
{
    if (!m_switch)
    {
        m_medium->Diverted(stack->GetObject<PathMobilityModel>()->station);
    }
}

bool NetworkBuilder::Remembers() const
{
    return Routes(m_settings.radio()) || m_settings.radio().dynamic_arp();
}

void NetworkBuilder::Close()
{
    m_medium->Close();
    if (m_capture)
    {
        m_capture->Close();
    }
}

void NetworkBuilder::Report(pb::Summary& summary) const
{
    Ledger& ledger = m_network.ledger;
    ledger.messages.Report(m_network.number,
                           *summary.mutable_ledger()->mutable_messages(),
                           Remembers());
    summary.set_indexed(m_medium->IsIndexed());
    summary.set_shortcuts(m_medium->TakesShortcuts());
    if (m_anyStack)
    {
        WarnOfDeadRoutes(m_anyStack, m_network.number, ledger);
    }
}

} // namespace ns3::hearsay
