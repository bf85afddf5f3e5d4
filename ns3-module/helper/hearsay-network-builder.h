#ifndef HEARSAY_NETWORK_BUILDER_H
#define HEARSAY_NETWORK_BUILDER_H

#include "../model/device/hearsay-network.h"
#include "../model/radio/hearsay-distribution.h"
#include "../model/radio/hearsay-ideal-medium.h"
#include "../model/radio/hearsay-range-watch.h"
#include "../model/radio/hearsay-wifi-cells.h"
#include "hearsay-streams.h"
#include "hearsay-wifi-installer.h"

#include "ns3/arp-cache.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-l3-protocol.h"

namespace ns3::hearsay
{

/// Builds one network of a scenario: its medium, and a device and an IP stack for each member.
class NetworkBuilder
{
  public:
    /// Throws BadScenario.
    NetworkBuilder(Network& network, const Space& space);
    NetworkBuilder(const NetworkBuilder&) = delete;
    NetworkBuilder& operator=(const NetworkBuilder&) = delete;

    /// Makes one LAN of this radio network and a switched one. Call it before any node is added.
    void DistributeOver(NetworkBuilder& wire);

    /// Null if the group is not on this network.
    const pb::Membership* MembershipOf(int group) const;

    /// Gives an ns-3 node, which has its PathMobilityModel, a device and an IP stack.
    void Install(const Ptr<Node>& stack, uint32_t node, int group, uint32_t index);

    /// Call when a node has been installed on all its networks.
    void Connect(const Ptr<Node>& stack, const Ptr<Node>& onDistribution);

    /// Has a stack that another node had serve the member `index` of its group.
    void Reassign(const Ptr<Node>& stack, uint32_t index);

    /// Call after a stack has jumped, or has been given a new path.
    void Diverted(const Ptr<Node>& stack);

    void Tuned(const pb::Tuning& tuning)
    {
        m_rangeWatch.Check(tuning);
    }

    /// Whether a stack remembers other nodes for many seconds, by routing or by ARP.
    bool Remembers() const;

    /// Call at the end of the run, for all networks, before any Report.
    void Close();

    void Report(pb::Summary& summary) const;

  private:
    int64_t StreamOf(uint32_t node, streams::Purpose purpose) const;
    void MakeMedium(const Space& space);
    Ptr<NetDevice> InstallDevice(const Ptr<Node>& stack,
                                 const pb::Membership& member,
                                 uint32_t node);
    void InstallInternet(const Ptr<NetDevice>& device, uint32_t node);
    void DropUnresolved(const Ipv4L3Protocol& ip);

    Network& m_network;
    const pb::Network& m_settings;
    std::unique_ptr<Capture> m_capture;
    std::optional<ContactGraph> m_contacts;
    // One of these three.
    std::optional<WifiInstaller> m_wifi;
    std::optional<IdealMedium> m_ideal;
    std::optional<Switch> m_switch;
    Medium* m_medium{nullptr};
    std::optional<WifiCells> m_wifiCells;
    std::optional<Distribution> m_distribution;
    NetworkBuilder* m_joined{nullptr}; ///< its distribution, or the network whose it is
    InternetStackHelper m_internet;
    Ptr<ArpCache> m_addressTable;         ///< of all nodes, and used by all unless ARP is dynamic
    std::vector<Ipv4Address> m_addresses; ///< of its members
    Ptr<Node> m_anyStack;
    RangeWatch m_rangeWatch;
};

} // namespace ns3::hearsay

#endif // HEARSAY_NETWORK_BUILDER_H
