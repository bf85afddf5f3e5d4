package org.hearsay.protocols.caching.workload;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hearsay.api.Key;
import org.hearsay.api.RandomStream;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;
import org.hearsay.api.workload.Driver;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.Metrics;
import org.hearsay.api.workload.Row;
import org.hearsay.api.workload.Workload;
import org.hearsay.api.workload.World;
import org.hearsay.protocols.caching.Retriever;
import org.hearsay.protocols.caching.Retriever.Source;
import org.hearsay.protocols.common.Zipf;
import org.hearsay.protocols.common.workload.Attempts;
import org.hearsay.protocols.common.workload.Slots;

/** Clients fetch items that an origin has. Measures where the answers come from, and how soon. */
public final class Requests implements Workload<Requests.Settings> {
  public record Settings(
      @Key(
              doc =
                  "The group whose nodes have every item. If it has several, the clients are dealt out to them in turn.")
          String origin,
      @Key(doc = "The groups whose nodes ask for items. If you list none, all but the origin do.")
          List<String> clients,
      @Key(value = "1000", doc = "How many items there are.", min = 1, max = 1e7) int items,
      @Key(
              value = "0.8",
              doc =
                  "The exponent of Zipf's law, by which items are asked for. With 0 all are equally popular.",
              max = 10)
          double zipf,
      @Key(value = "1KB", doc = "The size of an item.", unit = Unit.BYTES, max = 16e6) int itemSize,
      @Key(value = "1s", doc = "The mean time between one client's requests.", positive = true)
          Duration interval,
      @Key(
              doc =
                  "A table with the columns time, node and item, which gives the requests in place of items, zipf and interval. With `off` they are random.")
          Optional<Path> file,
      @Key(
              doc =
                  "The mean time between two updates of one item at the origin. With `off` items never change.",
              positive = true)
          Optional<Duration> updateInterval,
      @Key(
              value = "10s",
              doc = "A request that has no answer after this time has failed.",
              positive = true)
          Duration deadline) {}

  private record Listed(Duration at, int slot, int item) {}

  private record Outcome(Source source, boolean stale) {}

  @Override
  public String name() {
    return "requests";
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
  public Driver start(World world, Settings settings) {
    world.participants().forEach(member -> member.agent(Retriever.class));
    requireGroup(world, settings.origin(), "workload.origin");
    settings.clients().forEach(group -> requireGroup(world, group, "workload.clients"));
    if (settings.clients().contains(settings.origin())) {
      throw new SettingException(
          "workload.clients", "has the origin " + settings.origin() + ", which asks for nothing");
    }
    return new Run(world, settings);
  }

  private static void requireGroup(World world, String group, String key) {
    List<String> groups = world.participants().stream().map(Member::group).distinct().toList();
    if (!groups.contains(group)) {
      throw new SettingException(
          key,
          "there is no group '%s' with nodes that run the protocol; there are: %s"
              .formatted(group, String.join(", ", groups)));
    }
  }

  private static final class Run implements Driver {
    private final World world;
    private final Settings settings;
    private final Attempts<Outcome> requests;
    private final List<Integer> originSlots;
    private final Map<String, Integer> listedItems = new HashMap<>();
    private final int[] versions;
    private final Zipf popularity;

    Run(World world, Settings settings) {
      this.world = world;
      this.settings = settings;
      requests = new Attempts<>(world, settings.deadline());
      originSlots = world.participants().stream().filter(this::isOrigin).map(Member::slot).toList();
      if (world.participants().stream().noneMatch(this::isClient)) {
        throw new SettingException(
            "workload.origin", "is the only group, so nobody asks for items");
      }
      settings.file().map(this::read).ifPresent(listed -> play(listed.iterator()));
      versions = new int[settings.file().isPresent() ? listedItems.size() : settings.items()];
      popularity = new Zipf(versions.length, settings.zipf());
      RandomStream random = world.random("updates");
      settings
          .updateInterval()
          .ifPresent(
              each ->
                  world.repeat(
                      () -> random.exponential(each).dividedBy(versions.length),
                      () -> versions[random.nextInt(versions.length)]++));
    }

    private boolean isOrigin(Member member) {
      return member.group().equals(settings.origin());
    }

    private boolean isClient(Member member) {
      return settings.clients().isEmpty()
          ? member.runs(Retriever.class) && !isOrigin(member)
          : settings.clients().contains(member.group());
    }

    /** Items may have any names, and are numbered as they appear. */
    private List<Listed> read(Path file) {
      List<Listed> listed = new ArrayList<>();
      for (Row row :
          world.table(
              "workload.file",
              file,
              "node|client|user|host|vehicle",
              "item|object|content|url|key|file")) {
        String name = row.cells().get(0);
        int node = name.matches("\\d{1,9}(\\.0*)?") ? (int) Double.parseDouble(name) : -1;
        if (node < 0 || node >= world.members().size()) {
          throw row.fault(
              "the scenario has no node '%s'; its %s nodes count from 0, whatever ids a trace has"
                  .formatted(name, world.members().size()));
        }
        if (!isClient(world.members().get(node))) {
          throw row.fault(
              "node %s is in the group %s, which is no client"
                  .formatted(node, world.members().get(node).group()));
        }
        listedItems.putIfAbsent(row.cells().get(1), listedItems.size());
        listed.add(new Listed(row.time(), node, listedItems.getOrDefault(row.cells().get(1), 0)));
      }
      if (listed.isEmpty() || listed.get(0).at().compareTo(world.duration()) >= 0) {
        throw new SettingException("workload.file", file + " has no request within the duration");
      }
      return listed;
    }

    private void play(Iterator<Listed> listed) {
      if (listed.hasNext()) {
        Listed next = listed.next();
        world.after(
            next.at().minus(world.now()),
            () -> {
              Member client = Slots.holder(world, next.slot());
              if (client.isPresent()) {
                request(client, next.item());
              }
              play(listed);
            });
      }
    }

    @Override
    public void enter(Member member) {
      if (isOrigin(member)) {
        member
            .agent(Retriever.class)
            .serve(
                new Retriever.Catalogue(
                    versions.length, settings.itemSize(), item -> versions[item]));
        world.participants().stream()
            .filter(other -> !isOrigin(other))
            .forEach(this::introduceOrigin);
        return;
      }
      introduceOrigin(member);
      if (isClient(member) && settings.file().isEmpty()) {
        RandomStream times = member.random("times");
        RandomStream items = member.random("items");
        member.repeat(
            () -> times.exponential(settings.interval()),
            () -> request(member, popularity.draw(items)));
      }
    }

    private void introduceOrigin(Member member) {
      Member origin = Slots.holder(world, originSlots.get(member.slot() % originSlots.size()));
      member.agent(Retriever.class).useOrigin(origin.id(), origin.networks());
    }

    private void request(Member client, int item) {
      Attempts<Outcome>.Attempt request = requests.begin();
      int current = versions[item];
      client
          .agent(Retriever.class)
          .retrieve(
              item,
              settings.deadline(),
              answer -> request.succeed(new Outcome(answer.source(), answer.version() < current)));
    }

    @Override
    public void report(Metrics metrics) {
      List<Outcome> answers = requests.successes();
      double all = requests.count();
      ToDoubleFunction<Source> from =
          source -> (double) answers.stream().filter(answer -> answer.source() == source).count();
      metrics.ratio("local_hit_rate", from.applyAsDouble(Source.LOCAL), all);
      metrics.ratio("neighbour_hit_rate", from.applyAsDouble(Source.NEIGHBOUR), all);
      metrics.ratio("origin_rate", from.applyAsDouble(Source.ORIGIN), all);
      metrics.ratio("failure_rate", all - answers.size(), all);
      metrics.ratio(
          "stale_rate", (double) answers.stream().filter(Outcome::stale).count(), answers.size());
      requests.reportDelays(metrics);
      metrics.put("requests", all);
    }
  }
}
