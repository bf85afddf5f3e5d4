#include "../helper/hearsay-run.h"
#include "hearsay-scripted-host.h"
#include "hearsay-test-case.h"

#include <set>

namespace ns3::hearsay::test
{
namespace
{

constexpr bool WIFI = true;
constexpr bool IDEAL = false;

ScriptedHost HostWithRadio(bool wifi, int64_t duration)
{
    ScriptedHost host(duration);
    host.scenario.mutable_area()->set_width(400);
    host.scenario.mutable_area()->set_height(400);
    pb::Radio& radio = *host.scenario.mutable_radio();
    radio.set_wifi(wifi);
    radio.set_range(115);
    radio.set_bits_per_second(2e6);
    radio.set_indexed(true);
    radio.set_has_reach(true);
    radio.set_standard("802.11b");
    radio.set_wifi_mode("DsssRate2Mbps");
    radio.set_propagation("disk");
    radio.set_tx_power_dbm(16);
    return host;
}

/// Adds a group that stands on the x axis.
pb::Group& Stand(ScriptedHost& host, const std::vector<double>& xs)
{
    pb::Group& group = *host.scenario.add_groups();
    group.set_count(xs.size());
    for (const double x : xs)
    {
        pb::Track& track = *group.mutable_tracks()->add_tracks();
        track.add_times(0);
        track.add_xs(x);
        track.add_ys(0);
    }
    return group;
}

/// Thirty fast nodes flood twenty messages, while one leaves and another enters.
ScriptedHost Flood(bool wifi, bool indexed, bool torus)
{
    ScriptedHost host = HostWithRadio(wifi, 21 * SECOND);
    host.scenario.mutable_radio()->set_indexed(indexed);
    host.scenario.mutable_area()->set_torus(torus);
    pb::Group& group = *host.scenario.add_groups();
    group.set_count(30);
    group.mutable_random_waypoint()->mutable_pace()->set_max_speed(40);
    for (uint32_t i = 1; i <= 20; ++i)
    {
        host.Send(i * SECOND, i, std::to_string(i));
    }
    host.Act(5 * SECOND, 0).set_present(false);
    host.Act(6 * SECOND, 30).mutable_enter()->set_like(0);
    std::set<std::pair<uint32_t, std::string>> seen;
    host.react = [&](const Reception& heard) {
        if (seen.emplace(heard.receiver, heard.payload).second)
        {
            const int64_t jitter = heard.receiver * MILLISECOND / 4;
            host.Send(heard.time + REACTION + jitter, heard.receiver, heard.payload);
        }
    };
    RunScenario(host);
    return host;
}

HEARSAY_TEST(IndexedChannelEqualsStock)
{
    for (const auto& [wifi, torus] : {std::pair(WIFI, false), {WIFI, true}, {IDEAL, true}})
    {
        const ScriptedHost indexed = Flood(wifi, true, torus);
        const ScriptedHost stock = Flood(wifi, false, torus);
        NS_TEST_EXPECT_MSG_EQ(indexed.summary.value().indexed(), true, "the index ran");
        NS_TEST_EXPECT_MSG_EQ(stock.summary.value().indexed(), false, "the stock channel ran");
        NS_TEST_EXPECT_MSG_GT(stock.receptions.size(), 1000, "messages spread");
        NS_TEST_EXPECT_MSG_EQ((indexed.receptions == stock.receptions),
                              true,
                              "wifi " << wifi << ", torus " << torus);
        HEARSAY_EXPECT_CONTAINS(indexed.Heard(), " 30:");
    }
}

HEARSAY_TEST(RangeIsSharp)
{
    for (const auto& [wifi, propagation] :
         {std::pair(WIFI, "disk"), {WIFI, "two-ray"}, {IDEAL, "disk"}})
    {
        ScriptedHost host = HostWithRadio(wifi, SECOND);
        host.scenario.mutable_radio()->set_propagation(propagation);
        Stand(host, {200, 314, 84});
        host.Send(MILLISECOND, 0, "a");
        RunScenario(host);
        NS_TEST_EXPECT_MSG_EQ(host.Heard(), "1:a ", "114 m but not 116 m, " << propagation);
        NS_TEST_EXPECT_MSG_EQ(host.summary.value().frames_sent(), 1, "counted");
        NS_TEST_EXPECT_MSG_EQ(host.summary.value().frames_received(), 1, "counted");
    }
}

HEARSAY_TEST(HiddenTerminalsCollideOnlyOnWifi)
{
    for (const bool wifi : {WIFI, IDEAL})
    {
        ScriptedHost host = HostWithRadio(wifi, SECOND);
        Stand(host, {0, 100, 200});
        host.Send(MILLISECOND, 0, std::string(1000, 'a'));
        host.Send(MILLISECOND, 2, std::string(1000, 'b'));
        RunScenario(host);
        NS_TEST_EXPECT_MSG_EQ(host.receptions.size(), (wifi ? 0 : 2), "wifi " << wifi);
        NS_TEST_EXPECT_MSG_EQ(host.summary.value().drops().empty(), !wifi, "with a cause");
    }
}

HEARSAY_TEST(SleepingSavesEnergyAndMissesFrames)
{
    for (const bool wifi : {WIFI, IDEAL})
    {
        ScriptedHost host = HostWithRadio(wifi, 10 * SECOND);
        Stand(host, {0, 50, 390});
        pb::Energy& energy = *host.scenario.mutable_energy();
        energy.set_volts(3);
        energy.set_idle_amperes(0.2);
        energy.set_receive_amperes(0.3);
        energy.set_sleep_amperes(0.01);
        energy.set_efficiency(0.1);
        host.Act(2 * SECOND, 1).set_asleep(true);
        host.Send(3 * SECOND, 0, "a");
        host.Act(7 * SECOND, 1).set_asleep(false);
        host.Send(8 * SECOND, 0, "b");
        RunScenario(host);
        NS_TEST_EXPECT_MSG_EQ(host.Heard(), "1:b ", "wifi " << wifi);
        NS_TEST_EXPECT_MSG_EQ(host.Drops("receiver_asleep"), 1, "wifi " << wifi);
        const pb::Summary& summary = host.summary.value();
        NS_TEST_ASSERT_MSG_EQ(summary.joules_size(), 3, "one for each node");
        NS_TEST_EXPECT_MSG_EQ_TOL(summary.joules(1), 3 * (5 * 0.2 + 5 * 0.01), 1e-3, "half asleep");
        NS_TEST_EXPECT_MSG_EQ_TOL(summary.joules(2), 3 * 10 * 0.2, 1e-6, "idle throughout");
    }
}

HEARSAY_TEST(ConnectionCarriesMessagesOverAodv)
{
    for (const bool wifi : {WIFI, IDEAL})
    {
        ScriptedHost host = HostWithRadio(wifi, 20 * SECOND);
        host.scenario.mutable_radio()->set_aodv(true);
        Stand(host, {0, 100, 200});
        pb::Connect& connect = *host.Act(SECOND, 0).mutable_connect();
        connect.set_connection(2);
        connect.set_peer(2);
        for (const uint32_t padding : {200'000, 0})
        {
            pb::ConnectionMessage& message = *host.Act(SECOND, 0).mutable_write();
            message.set_connection(2);
            message.set_payload("page");
            message.set_padding(padding);
        }
        host.Act(15 * SECOND, 0).mutable_close()->set_connection(2);
        RunScenario(host);
        std::string seen;
        for (const pb::Event& event : host.events)
        {
            const pb::ConnectionMessage& message = event.message();
            seen += std::to_string(event.node()) + ":";
            seen += event.has_message()      ? message.payload() + std::to_string(message.padding())
                    : event.has_opened()     ? "opened"
                    : event.ended().failed() ? "failed"
                                             : "closed";
            seen += " ";
        }
        NS_TEST_EXPECT_MSG_EQ(seen, "0:opened 2:opened 2:page200000 2:page0 2:closed ", wifi);
    }
}

HEARSAY_TEST(AccessPointRelaysBetweenStations)
{
    ScriptedHost host = HostWithRadio(WIFI, 3 * SECOND);
    Stand(host, {100}).set_access_point(true);
    Stand(host, {0, 200});
    host.Send(2 * SECOND, 1, "a").set_destination(2);
    RunScenario(host);
    NS_TEST_EXPECT_MSG_EQ(host.Heard(), "2:a ", "200 m apart");
    NS_TEST_EXPECT_MSG_GT(host.summary.value().control_frames_sent(), 20, "beacons");
}

HEARSAY_TEST(WrongAttributeIsBadInput)
{
    ScriptedHost host = HostWithRadio(WIFI, SECOND);
    Stand(host, {0});
    pb::Attribute& attribute = *host.scenario.add_attributes();
    attribute.set_name("ns3::WifiPhy::TxGian");
    attribute.set_value("1");
    HEARSAY_EXPECT_CONTAINS(ErrorOf<BadScenario>([&host]() { RunScenario(host); }), "TxGain");
    NS_TEST_EXPECT_MSG_EQ(host.failure.bad_input(), true, "the host is told");
}

Suite<IndexedChannelEqualsStock,
      RangeIsSharp,
      HiddenTerminalsCollideOnlyOnWifi,
      SleepingSavesEnergyAndMissesFrames,
      ConnectionCarriesMessagesOverAodv,
      AccessPointRelaysBetweenStations,
      WrongAttributeIsBadInput>
    g_scenarioSuite("hearsay-scenario");

} // namespace
} // namespace ns3::hearsay::test
