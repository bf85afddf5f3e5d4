#ifndef HEARSAY_SURVEY_H
#define HEARSAY_SURVEY_H

#include "hearsay-interface.h"

#include "ns3/node-container.h"
#include "ns3/wifi-net-device.h"

namespace ns3::hearsay
{

/**
 * Finds the networks in what an ns-3 program has built.
 *
 * The devices of one channel are on one network. It has the channel's name in ns3::Names, or else
 * that of its kind of device, such as `radio` or `csma`. Channels share a network unless a node
 * with agents is on both, which makes the second `radio2`.
 */
class Survey
{
  public:
    /// An 802.11 device that no agent sends through.
    struct Bystander
    {
        Ptr<WifiNetDevice> device;
        uint32_t network;
    };

    /// `nodes` are those with agents. Throws BadScenario.
    explicit Survey(const NodeContainer& nodes);

    /// Its networks and nodes.
    const pb::OwnProgram& Description() const
    {
        return m_description;
    }

    /// Unless `separate`, all devices of the node are on network 0.
    std::vector<Attachment> AttachmentsOf(uint32_t node, bool separate) const;

    const std::vector<Bystander>& Bystanders() const
    {
        return m_bystanders;
    }

  private:
    /// A channel's id and frequency; or the kind of a device that shows no channel.
    using Segment = std::tuple<std::string, uint32_t, uint32_t>;

    static Segment SegmentOf(const Ptr<NetDevice>& device);
    void FindLinks(const Ptr<Node>& node);
    uint32_t NetworkOf(const Ptr<NetDevice>& device, const std::set<uint32_t>& besides);
    void Describe(const std::vector<Attachment>& links);

    std::vector<std::vector<Attachment>> m_links;    ///< by node
    std::map<Segment, std::set<Segment>> m_adjacent; ///< on some node with agents
    std::map<Segment, uint32_t> m_networks;
    std::vector<Bystander> m_bystanders;
    pb::OwnProgram m_description;
};

} // namespace ns3::hearsay

#endif // HEARSAY_SURVEY_H
