#include "../model/mobility/hearsay-paths.h"
#include "../model/mobility/hearsay-spatial-index.h"
#include "hearsay-scripted-host.h"
#include "hearsay-test-case.h"

namespace ns3::hearsay::test
{
namespace
{

constexpr Space FIELD{1000, 600, false};
constexpr double TOP_SPEED = 30;

void SetPace(pb::Pace& pace)
{
    pace.set_min_speed(1);
    pace.set_max_speed(TOP_SPEED);
    pace.set_max_pause(5 * SECOND);
}

/// Random waypoint, a street grid and reference point groups.
std::vector<pb::Group> MovingGroups()
{
    std::vector<pb::Group> groups(3);
    SetPace(*groups[0].mutable_random_waypoint()->mutable_pace());
    SetPace(*groups[1].mutable_street_grid()->mutable_pace());
    groups[1].mutable_street_grid()->set_block(100);
    pb::ReferencePointGroups& clusters = *groups[2].mutable_reference_point_groups();
    SetPace(*clusters.mutable_pace());
    clusters.set_clusters(3);
    clusters.set_cluster_radius(80);
    clusters.set_node_radius(20);
    clusters.set_wander_time(4 * SECOND);
    return groups;
}

Ptr<PathMobilityModel> Mover(const pb::Group& group, const Space& space, uint32_t member)
{
    auto model = CreateObject<PathMobilityModel>();
    model->Follow(MakePath(group, space, {member, 0, member, 1000}));
    return model;
}

void AdvanceBy(int64_t nanoseconds)
{
    Simulator::Stop(NanoSeconds(nanoseconds));
    Simulator::Run();
}

std::vector<uint32_t> BruteForce(const std::vector<Ptr<PathMobilityModel>>& nodes,
                                 uint32_t node,
                                 const Space& space,
                                 double reach)
{
    const auto gap = [&space](double difference, double length) {
        const double around = std::fmod(std::abs(difference), length);
        return space.torus ? std::min(around, length - around) : difference;
    };
    std::vector<uint32_t> found;
    for (uint32_t other = 0; other < nodes.size(); ++other)
    {
        const Vector apart = nodes[other]->GetPosition() - nodes[node]->GetPosition();
        if (other != node && nodes[other]->IsPresent() &&
            std::hypot(gap(apart.x, space.width), gap(apart.y, space.height)) <= reach)
        {
            found.push_back(other);
        }
    }
    return found;
}

HEARSAY_TEST(IndexAgreesWithBruteForce)
{
    const std::vector<pb::Group> groups = MovingGroups();
    // The reaches give grids from many cells down to one along each axis.
    for (const auto& [torus, reach] : {std::pair(false, 60.0),
                                       {true, 60.0},
                                       {true, 150.0},
                                       {false, 230.0},
                                       {true, 230.0},
                                       {true, 450.0}})
    {
        const Space space{FIELD.width, FIELD.height, torus};
        SpatialIndex index(space, reach);
        std::vector<Ptr<PathMobilityModel>> nodes;
        RandomStream random(2000);
        size_t pairs = 0;
        for (int step = 0; step < 200; ++step)
        {
            while (nodes.size() < 40U + step / 10)
            {
                nodes.push_back(Mover(groups[nodes.size() % 3], space, nodes.size()));
                index.Add(nodes.back());
            }
            nodes[random.Below(40)]->SetPresent(random.Below(4) > 0);
            if (step % 20 == 0) // a jump, which may leave the area as a trace may
            {
                const uint32_t jumper = random.Below(40);
                nodes[jumper]->SetPosition(random.Within(1200));
                index.Refile(jumper);
            }
            AdvanceBy(random.Below(2 * SECOND));
            for (uint32_t node = step % 4; node < nodes.size(); node += 4)
            {
                const std::vector<uint32_t> expected = BruteForce(nodes, node, space, reach);
                NS_TEST_ASSERT_MSG_EQ((index.Neighbours(node) == expected),
                                      true,
                                      "torus " << torus << ", reach " << reach << ", step "
                                               << step);
                pairs += expected.size();
            }
        }
        NS_TEST_EXPECT_MSG_GT(pairs, 1000, "there were neighbours to find");
        Simulator::Destroy();
    }
}

HEARSAY_TEST(PositionDoesNotDependOnLookUps)
{
    for (const pb::Group& group : MovingGroups())
    {
        const auto watched = Mover(group, FIELD, 1);
        const auto unwatched = Mover(group, FIELD, 1);
        const Vector start = watched->GetPosition();
        for (int step = 1; step <= 5000; ++step)
        {
            AdvanceBy(123'456'789);
            const Vector place = watched->GetPosition();
            if (step % 1000 == 0)
            {
                NS_TEST_EXPECT_MSG_EQ(unwatched->GetPosition(), place, "equal to the bit");
                NS_TEST_EXPECT_MSG_NE(place, start, "it moves");
            }
        }
        Simulator::Destroy();
    }
}

HEARSAY_TEST(TripsKeepToAreaSpeedAndStreets)
{
    const std::vector<pb::Group> groups = MovingGroups();
    const auto walker = Mover(groups[0], FIELD, 0);
    const auto driver = Mover(groups[1], FIELD, 1);
    for (int step = 0; step < 2000; ++step)
    {
        const Vector before = walker->GetPosition();
        AdvanceBy(SECOND);
        const Vector place = walker->GetPosition();
        NS_TEST_ASSERT_MSG_LT(CalculateDistance(before, place), TOP_SPEED + 1e-6, "speed");
        NS_TEST_ASSERT_MSG_EQ_TOL(place.x, FIELD.width / 2, FIELD.width / 2, "inside");
        NS_TEST_ASSERT_MSG_EQ_TOL(place.y, FIELD.height / 2, FIELD.height / 2, "inside");
        const Vector car = driver->GetPosition();
        NS_TEST_ASSERT_MSG_EQ(std::fmod(car.x, 100) * std::fmod(car.y, 100), 0, "on a street");
    }
}

HEARSAY_TEST(TrackWaitsMovesJumpsAndStays)
{
    pb::Group group;
    pb::Track& track = *group.mutable_tracks()->add_tracks();
    for (const auto& [second, x] : {std::pair(2, 10), {4, 30}, {4, -100}, {6, -110}})
    {
        track.add_times(second * SECOND);
        track.add_xs(x);
        track.add_ys(7);
    }
    const auto model = Mover(group, FIELD, 0);
    for (const auto& [x, speed] :
         {std::pair(10, 0), {10, 0}, {10, 10}, {20, 10}, {-100, -5}, {-105, -5}, {-110, 0}})
    {
        NS_TEST_EXPECT_MSG_EQ(model->GetPosition(), Vector(x, 7, 0), Simulator::Now());
        NS_TEST_EXPECT_MSG_EQ_TOL(model->GetVelocity().x, speed, 1e-9, Simulator::Now());
        AdvanceBy(SECOND);
    }
    HEARSAY_EXPECT_CONTAINS(ErrorOf<BadScenario>([&group]() { Mover(group, FIELD, 1); }),
                            "no complete track");
}

Suite<IndexAgreesWithBruteForce,
      PositionDoesNotDependOnLookUps,
      TripsKeepToAreaSpeedAndStreets,
      TrackWaitsMovesJumpsAndStays>
    g_movementSuite("hearsay-movement");

} // namespace
} // namespace ns3::hearsay::test
