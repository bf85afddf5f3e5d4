#ifndef HEARSAY_SCENARIO_BUILDER_H
#define HEARSAY_SCENARIO_BUILDER_H

#include "../model/cosim/hearsay-session.h"
#include "hearsay-background.h"
#include "hearsay-live-attributes.h"
#include "hearsay-network-builder.h"

namespace ns3::hearsay
{

/**
 * The ns-3 program that makes its nodes from a Scenario message.
 *
 * ns-3 cannot take a node out of a run. So once many have left for good, each that enters gets the
 * objects of one that left long ago, and memory stops growing.
 */
class ScenarioBuilder : public Program
{
  public:
    /// Builds the nodes and adds them to the session. Throws BadScenario.
    explicit ScenarioBuilder(Session& session);

    void Enter(uint32_t like) override;
    void Steer(uint32_t node, const pb::Steer& steer) override;
    void Tuned(uint32_t network, const pb::Tuning& tuning) override;
    void BeforeBroadcast() override;
    void Report(pb::Summary& summary) override;

  private:
    struct Member
    {
        int group;
        uint32_t index; ///< within the group
        bool hasLeft{false};
    };

    struct Departure
    {
        uint32_t node;
        Time time;
    };

    /// A group with random placement.
    struct Placement
    {
        int group;
        RandomStream random;
        Time heldUntil;
    };

    void AddNode(int group, uint32_t index);
    void ReuseNode(uint32_t departed, uint32_t index);
    std::optional<uint32_t> TakeDeparted(int group);
    void SetOut(PathMobilityModel& mobility, uint32_t node) const;
    template <typename Change>
    void Divert(uint32_t node, Change change);

    Session& m_session;
    const pb::Scenario& m_scenario;
    Space m_space;
    LiveAttributes m_attributes;
    std::deque<NetworkBuilder> m_networks;
    Background m_background;
    std::vector<Member> m_members;
    std::set<uint32_t> m_equipped;    ///< the nodes that have ns-3 objects
    std::deque<Departure> m_departed; ///< those of them that have left for good
    std::vector<Placement> m_placements;
};

} // namespace ns3::hearsay

#endif // HEARSAY_SCENARIO_BUILDER_H
