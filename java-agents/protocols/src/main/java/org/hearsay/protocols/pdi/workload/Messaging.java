package org.hearsay.protocols.pdi.workload;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.hearsay.api.Key;
import org.hearsay.api.RandomStream;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.Workload;
import org.hearsay.api.workload.World;

/** Users poll their contacts' presence. A user's key is its node's slot; its state is the value. */
public final class Messaging implements Workload<Messaging.Settings> {
  public record Settings(
      @Key(
              value = "1",
              doc =
                  "This number sets how long the users' contact lists are. User number u, counted from 1, is on each other user's list with probability `contacts / u`.")
          double contacts,
      @Key(
              value = "600s",
              doc =
                  "The time between two queries that a user makes for the presence state of one contact.",
              positive = true)
          Duration pollInterval,
      @Key(
              value = "900s",
              doc =
                  "The mean time between two changes of a user's presence state. `off` disables these changes.",
              positive = true)
          Optional<Duration> changeInterval,
      @Key(
              value = "0.3",
              doc =
                  "The mean number of nodes that leave during the run, divided by the number of nodes. A node leaves without notice, and a new one enters at once.",
              max = 100)
          double departures) {}

  @Override
  public String name() {
    return "messaging";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public boolean handlesChurn() {
    return true;
  }

  @Override
  public Optional<String> churnKey(Settings settings) {
    return settings.departures() > 0 ? Optional.of("departures") : Optional.empty();
  }

  @Override
  public Driver start(World world, Settings settings) {
    var truth = new GroundTruth(world);
    List<Integer> slots = world.participants().stream().map(Member::slot).toList();
    var contactLists = new Selection(slots.size(), user -> settings.contacts() / (user + 1));
    truth.churn(settings.departures());
    return truth.driver(
        member -> {
          truth.supply(member, 0, List.of(member.slot()));
          settings.changeInterval().ifPresent(mean -> changeStates(truth, member, mean));
          RandomStream random = member.random("contacts");
          for (int user : contactLists.draw(random)) {
            int contact = slots.get(user);
            if (contact != member.slot()) {
              member.every(
                  random.upTo(settings.pollInterval()),
                  settings.pollInterval(),
                  () -> truth.search(member, List.of(contact), false));
            }
          }
        });
  }

  private static void changeStates(GroundTruth truth, Member member, Duration mean) {
    int[] state = {0};
    member.repeat(
        () -> member.random("states").exponential(mean),
        () -> {
          truth.withdraw(member, state[0]);
          truth.supply(member, ++state[0], List.of(member.slot()));
        });
  }
}
