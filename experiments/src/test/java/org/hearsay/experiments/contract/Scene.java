package org.hearsay.experiments.contract;

import static java.time.Duration.ofSeconds;
import static org.hearsay.experiments.contract.Part.part;
import static org.hearsay.experiments.contract.Play.BULK;

import java.util.Set;
import org.hearsay.api.Priority;

/** The contract of Node, Link, Clock and Connection, as scenes for two neighbours. */
@SuppressWarnings("ImmutableEnumChecker") // nothing changes a part once its scene is made
enum Scene {
  A_SENDER_DOES_NOT_HEAR_ITSELF(part().at(1, a -> a.node.broadcast("a")), part().sees("a at 1")),
  MESSAGES_KEEP_THEIR_ORDER(
      part().at(1, a -> a.send("a", BULK, "", "b")),
      part().sees("a at 1", "bulk at 1", " at 1", "b at 1")),
  A_DELAYED_MESSAGE_IS_OVERTAKEN(
      part().at(1, a -> a.node.send(a.peer, "a", ofSeconds(2))).at(2, a -> a.send("b")),
      part().sees("b at 2", "a at 3")),
  A_PACE_SPREADS_MESSAGES(
      part().at(1, a -> a.node.pace(8)).at(1, a -> a.send("a", "bb")),
      part().sees("a at 2", "bb at 4")),

  WHAT_A_SLEEPER_SENDS_WAITS(
      part().asleep(1, 6).at(2, a -> a.sendBothWays("a")), part().sees("a at 6", "a at 6")),
  WHAT_WAS_SENT_BEFORE_SLEEP_GOES_OUT(
      part().at(4, a -> a.send("a")).at(5, a -> a.send(BULK, "b")).asleep(5, 9),
      part().sees("a at 4", "bulk at 5", "b at 5")),
  A_SLEEPER_HEARS_NOTHING(
      part().at(2, a -> a.sendBothWays("a")).at(5, a -> a.sendBothWays("b")),
      part().asleep(1, 4).sees("b at 5", "b at 5")),

  AN_ABSENTEE_HEARS_NOTHING(
      part().at(2, a -> a.sendBothWays("a")).at(5, a -> a.sendBothWays("b")),
      part().away(1, 3).sees("b at 5", "b at 5")),
  WHAT_FALLS_DUE_IN_AN_ABSENCE_IS_NOT_SENT(
      part().at(1, a -> a.node.broadcast("a", ofSeconds(2))).away(1, 3).at(5, a -> a.send("b")),
      part().sees("b at 5")),
  A_SLEEPER_THAT_LEAVES_LOSES_WHAT_WAITS_AND_COMES_BACK_ASLEEP(
      part().asleep(1, 7).at(2, a -> a.send("a")).away(2, 3).at(5, a -> a.send("b")),
      part().sees("b at 7")),
  AN_OVERDUE_TIMER_RUNS_ON_RETURN(
      part().away(1, 4).at(2, a -> a.note("timer")).sees("timer at 4"), part()),
  A_PERIOD_KEEPS_ITS_PHASE(
      part()
          .at(0, a -> a.node.every(ofSeconds(10), ofSeconds(15), () -> a.note("turn")))
          .away(12, 43)
          .sees("turn at 10", "turn at 55"),
      part()),

  A_CONNECTION_CLOSED_AT_ONCE_DELIVERS(
      part().at(1, a -> a.post("a", BULK, "b")),
      part().sees("read a", "read bulk", "read b", "closed")),
  AN_EMPTY_CONNECTION_OPENS_AND_CLOSES(part().at(1, Play.Actor::post), part().sees("closed")),
  BOTH_ENDS_WRITE_AND_EITHER_CLOSES(
      part().at(1, a -> a.connect("a")).sees("read b", "closed"),
      part().at(3, a -> a.write("b")).at(3, a -> a.connection.close()).sees("read a")),
  AN_END_THAT_HAS_CLOSED_NEITHER_READS_NOR_WRITES(
      part().at(1, a -> a.connect()).at(3, a -> a.connection.close()).at(4, a -> a.write("a")),
      part().at(3, a -> a.write("b")).sees("closed")),
  A_CONNECTION_TO_AN_ABSENTEE_FAILS(
      part().at(2, a -> a.connect("a")).sees("failed"), part().away(1, 50)),
  A_CONNECTION_FAILS_AT_BOTH_ENDS_AFTER_A_LONG_ABSENCE(
      part().at(1, a -> a.connect("a")).sees("failed"),
      part().away(2, 50).sees("read a", "failed")),
  A_CONNECTION_WAITS_FOR_A_SLEEPING_READER(
      part().at(1, a -> a.connect("a")).at(3, a -> a.write(BULK)).at(20, a -> a.connection.close()),
      part().asleep(2, 5).sees("read a", "read bulk", "closed")),
  A_CONNECTION_WAITS_FOR_AN_ABSENT_READER(
      part().at(1, a -> a.connect("a")).at(3, a -> a.write("b")).at(20, a -> a.connection.close()),
      part().away(2, 5).sees("read a", "read b", "closed")),
  A_SLEEPER_CONNECTS_WHEN_IT_WAKES(
      part().asleep(1, 5).at(2, a -> a.post("a")),
      part().at(4, a -> a.note("nothing yet")).sees("nothing yet at 4", "read a", "closed")),
  A_POST_WAITS_FOR_A_SLEEPER(
      part().at(2, a -> a.post("a")), part().asleep(1, 4).sees("read a", "closed")),
  A_MESSAGE_KEEPS_THE_POWER_THAT_IT_WAS_SENT_WITH(
      part()
          .at(
              1,
              a -> {
                a.node.radio().setTxPower(10);
                a.send("a");
                a.node.broadcast("b", ofSeconds(1));
                a.node.radio().setTxPower(4);
                a.send(BULK);
              })
          .asleep(3, 5)
          .at(4, a -> a.send("c"))
          .at(4, a -> a.node.radio().setTxPower(20)),
      part()
          .at(0, a -> a.notesSignals = true)
          .sees("a 0 dB at 1", "bulk -6 dB at 1", "b 0 dB at 2", "c -6 dB at 5")),
  MESSAGES_OF_ONE_PRIORITY_KEEP_THEIR_ORDER(
      part()
          .at(1, a -> a.node.radio().setPriority(Priority.BACKGROUND))
          .at(1, a -> a.send("a", BULK, "b"))
          .asleep(2, 5)
          .at(3, a -> a.node.radio().setPriority(Priority.VOICE))
          .at(3, a -> a.send(BULK, "c"))
          .at(6, a -> a.post("d")),
      part().sees("a at 1", "bulk at 1", "b at 1", "bulk at 5", "c at 5", "read d", "closed")),
  A_SENDER_LEARNS_OF_A_SLEEPER_AND_AN_ABSENTEE(
      part()
          .at(0, a -> a.notesFailures = true)
          .at(2, a -> a.sendBothWays("a"))
          .at(5, a -> a.send("b"))
          .at(7, a -> a.send(BULK))
          .sees("gave up on a at 2", "gave up on bulk at 7"),
      part().asleep(1, 4).away(6, 9).sees("b at 5")),
  AN_ABSENTEE_LEARNS_OF_NO_FAILURE(
      part().at(0, a -> a.notesFailures = true).asleep(1, 7).at(2, a -> a.send("a")).away(2, 3),
      part()),
  A_SLEEPER_SENSES_NOTHING(
      part().at(3, a -> a.node.broadcast(BULK)),
      part()
          .asleep(1, 5)
          .at(2, Play.Actor::readRadio)
          .at(4, a -> a.note("busy " + a.node.radio().busyTime().minus(a.busyBefore)))
          .sees("busy PT0S at 4")),
  AN_ABSENTEE_USES_NO_ENERGY(
      part()
          .away(1, 30)
          .at(1, Play.Actor::readRadio)
          .at(31, a -> a.note("under 1 J: " + (a.node.radio().energyUsed() - a.energyBefore < 1)))
          .sees("under 1 J: true at 31"),
      part()),
  A_RADIO_READS_WHAT_WAS_SET(
      part()
          .at(
              1,
              a ->
                  a.note(
                      "rate "
                          + a.node.radio().rate()
                          + ", power "
                          + (a.node.radio().txPower() > 10)))
          .at(2, a -> a.node.radio().setRate(1e6))
          .at(2, a -> a.node.radio().setTxPower(7))
          .at(3, a -> a.note(a.node.radio().rate() + " and " + a.node.radio().txPower()))
          .at(4, a -> a.note("side " + a.side().radio().rate()))
          .sees("rate 2000000.0, power true at 1", "1000000.0 and 7.0 at 3", "side 2000000.0 at 4"),
      part()),
  A_UNICAST_TO_ANOTHER_IS_OVERHEARD_ONCE_WHILE_AWAKE_AND_PRESENT(
      part()
          .at(0, a -> a.notesOverheard = true)
          .at(1, a -> a.node.send(0, "a"))
          .at(2, a -> a.sendBothWays("b"))
          .at(4, a -> a.node.send(0, "c"))
          .at(7, a -> a.node.send(0, "d"))
          .at(9, a -> a.node.send(0, "a")),
      part()
          .at(0, a -> a.notesOverheard = true)
          .asleep(3, 5)
          .away(6, 7)
          .sees("overheard a at 1", "b at 2", "b at 2", "overheard a at 9")),
  A_CONTACT_OUTLASTS_SLEEP_BUT_NOT_ABSENCE(
      part()
          .watchingContacts()
          .at(1, a -> a.side().sleep())
          .sees("meets its peer at 0", "loses its peer at 3", "meets its peer at 6"),
      part()
          .watchingContacts()
          .away(3, 6)
          .sees("meets its peer at 0", "loses its peer at 6", "meets its peer at 6")),
  A_PERIOD_CAN_BE_CANCELLED(
      part()
          .at(0, a -> a.turns = a.node.startEvery(ofSeconds(1), ofSeconds(2), () -> a.note("turn")))
          .at(4, a -> a.turns.cancel())
          .sees("turn at 1", "turn at 3"),
      part()
          .at(
              0,
              a ->
                  a.turns =
                      a.node.startRepeating(
                          () -> ofSeconds(2),
                          () -> {
                            a.note("once");
                            a.turns.cancel();
                          }))
          .away(0, 2)
          .sees("once at 4")),

  A_SOCKET_CARRIES_PLAIN_BYTES_BOTH_WAYS(
      part().at(1, a -> a.call("a")).at(2, a -> a.call("")).sees("answer a at 1", "answer  at 2"),
      part().at(0, Play.Actor::echo).sees("call a at 1", "call  at 2")),
  A_SOCKET_SLEEPS_AND_LEAVES_WITH_ITS_NODE(
      part()
          .at(2, a -> a.call("a"))
          .at(5, a -> a.call("b"))
          .asleep(7, 9)
          .at(8, a -> a.call("c"))
          .sees("answer c at 9"),
      part().at(0, Play.Actor::echo).asleep(1, 3).away(4, 5).sees("call c at 9")),

  A_HANDLER_GETS_THE_MESSAGES_OF_ITS_LINK(
      part()
          .at(1, a -> a.side().send(a.peer, "a"))
          .at(3, a -> a.send("b"))
          .at(4, a -> a.side().broadcast(BULK)),
      part()
          .at(2, a -> a.side().onMessage((sender, text) -> a.note("side " + text)))
          .sees("a at 1", "b at 3", "side bulk at 4")),
  ONE_LINK_SLEEPS_ALONE(
      part()
          .asleep(1, 5)
          .at(2, a -> a.send("a"))
          .at(3, a -> a.side().send(a.peer, "b"))
          .sees("c at 4"),
      part().at(4, a -> a.side().send(a.peer, "c")).sees("b at 3", "a at 5")),
  A_CONNECTION_KEEPS_TO_ITS_LINK(
      part()
          .asleep(1, 50)
          .at(2, a -> a.accept(a.side().connect(a.peer)))
          .at(2, a -> a.write("a"))
          .sees("read b", "closed"),
      part()
          .asleep(1, 50)
          .at(4, a -> a.write("b"))
          .at(4, a -> a.connection.close())
          .sees("read a")),
  A_PACE_KEEPS_TO_ITS_LINK(
      part()
          .at(1, a -> a.side().pace(8))
          .at(1, a -> a.side().send(a.peer, "aa"))
          .at(2, a -> a.send("b")),
      part().sees("b at 2", "aa at 3")),
  AN_ABSENTEE_IS_AWAY_ON_EVERY_NETWORK_AND_FOR_EVERY_SERVICE(
      part()
          .at(2, a -> a.side().broadcast("a"))
          .at(2, a -> a.prompt("b"))
          .at(5, a -> a.prompt("c")),
      part().away(1, 3).sees("prompt c at 5")),
  A_SERVICE_GOES_ON_WHILE_ANOTHER_SLEEPS(
      part()
          .at(1, a -> a.prompt("a"))
          .at(2, a -> a.side().sleep())
          .at(3, a -> a.side().send(a.peer, "b"))
          .at(4, a -> a.prompt("c"))
          .at(8, a -> a.side().wake())
          .sees("prompt e at 6"),
      part()
          .at(5, a -> a.side().send(a.peer, "d"))
          .at(6, a -> a.prompt("e"))
          .sees("prompt a at 1", "prompt c at 4", "b at 8")),
  A_SLEEPER_READS_ITS_CONNECTION_WHEN_IT_WAKES(
      part()
          .at(3, a -> a.accept(a.side().connect(a.peer)))
          .at(3, a -> a.write("a"))
          .at(3, a -> a.connection.close())
          .sees("prompt p at 1"),
      part()
          .at(1, a -> a.prompt("p"))
          .at(2, a -> a.side().sleep())
          .at(5, a -> a.note("nothing yet"))
          .at(6, a -> a.side().wake())
          .sees("nothing yet at 5", "read a", "closed"));

  /** These need a radio that sleeps when the actor does. */
  static final Set<Scene> OF_A_SLEEPING_RADIO =
      Set.of(A_SENDER_LEARNS_OF_A_SLEEPER_AND_AN_ABSENTEE, A_SLEEPER_SENSES_NOTHING);

  /** These need a radio at all. */
  static final Set<Scene> OF_A_RADIO =
      Set.of(
          A_MESSAGE_KEEPS_THE_POWER_THAT_IT_WAS_SENT_WITH,
          MESSAGES_OF_ONE_PRIORITY_KEEP_THEIR_ORDER,
          A_SENDER_LEARNS_OF_A_SLEEPER_AND_AN_ABSENTEE,
          A_SLEEPER_SENSES_NOTHING,
          AN_ABSENTEE_USES_NO_ENERGY,
          A_UNICAST_TO_ANOTHER_IS_OVERHEARD_ONCE_WHILE_AWAKE_AND_PRESENT,
          A_RADIO_READS_WHAT_WAS_SET);

  /** These need a second network whose range no agent can change. */
  static final Set<Scene> OF_A_FIXED_RANGE = Set.of(A_CONTACT_OUTLASTS_SLEEP_BUT_NOT_ABSENCE);

  final Part first;
  final Part second;

  Scene(Part first, Part second) {
    this.first = first;
    this.second = second;
  }
}
