#ifndef HEARSAY_SCENARIO_NETWORK_H
#define HEARSAY_SCENARIO_NETWORK_H

#include "../model/cosim/hearsay-session.h"
#include "../model/mobility/hearsay-paths.h"
#include "../model/radio/hearsay-radio-meter.h"
#include "../model/radio/hearsay-radio.h"
#include "../model/radio/hearsay-range-watch.h"
#include "../model/stats/hearsay-capture.h"
#include "hearsay-background.h"
#include "hearsay-live-attributes.h"

#include "ns3/arp-cache.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-l3-protocol.h"

namespace ns3::hearsay
{

/// The network that a Scenario message describes.
class ScenarioNetwork : public Network
{
  public:
    /// Builds the nodes and adds them to the session. Throws BadScenario.
    explicit ScenarioNetwork(Session& session);

    void Enter(uint32_t like) override;
    void SetPresent(uint32_t node, bool present) override;
    void SetAsleep(uint32_t node, bool asleep) override;
    void Steer(uint32_t node, const pb::Steer& steer) override;
    void Tune(uint32_t node, const pb::Tuning& tuning) override;
    Signal SignalOf(uint32_t node, uint64_t packet) const override;
    void BeforeBroadcast() override;
    void Report(pb::Summary& summary) override;

  private:
    struct Member
    {
        int group;
        uint32_t index; ///< within the group
        Ptr<PathMobilityModel> mobility;
        std::unique_ptr<RadioMeter> meter{};
        bool asleep{false};
        int64_t diedAt{-1};
    };

    /// A group with random placement.
    struct Placement
    {
        int group;
        Dice dice;
        Time heldUntil;
    };

    void AddNode(int group, uint32_t index);
    void InstallInternet(Ptr<NetDevice> device, uint32_t id);
    void InstallMeter(uint32_t id);
    void DropUnresolved(const Ipv4L3Protocol& ip);
    void EndWarmup();
    void UpdateGate(const Member& member);
    void ReportEnergy(pb::Summary& summary);
    Ptr<Node> NodeOf(uint32_t node) const;

    Session& m_session;
    const pb::Scenario& m_scenario;
    Space m_space;
    std::unique_ptr<Capture> m_capture;
    std::optional<ContactGraph> m_contacts;
    std::unique_ptr<Radio> m_radio;
    LiveAttributes m_attributes;
    InternetStackHelper m_internet;
    Background m_background;
    Ptr<ArpCache> m_addressTable; ///< shared by all nodes; null with dynamic ARP
    std::vector<Member> m_members;
    std::vector<Placement> m_placements;
    bool m_warm{false};
    RangeWatch m_rangeWatch{m_scenario.radio(), m_session.GetLedger()};
};

} // namespace ns3::hearsay

#endif // HEARSAY_SCENARIO_NETWORK_H
