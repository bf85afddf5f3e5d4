package org.hearsay.experiments.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hearsay.api.SettingException;
import org.hearsay.bridge.Actions;
import org.hearsay.bridge.Conversation;
import org.hearsay.bridge.Supervisor;
import org.hearsay.bridge.Transport;
import org.hearsay.cosim.v1.Hello;
import org.hearsay.experiments.scenario.Network;
import org.hearsay.experiments.scenario.Ns3Scenario;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.host.Feed;
import org.hearsay.host.Host;
import org.hearsay.host.Observer;
import org.hearsay.host.Warning;
import org.hearsay.settings.BadInput;

/** One run of a scenario under one seed. */
public final class Run {
  private final long seed;
  private final long begunAt = System.currentTimeMillis();
  private final List<Observer> observers = new ArrayList<>();
  private final Map<Integer, Path> captures = new TreeMap<>();
  private Scenario scenario;
  private Consumer<Scenario> preparation = settled -> {};
  private Optional<BroadcastReach> reach = Optional.empty();
  private boolean reportsMovement;

  public Run(Scenario scenario, long seed) {
    this.scenario = scenario;
    this.seed = seed;
  }

  /** Has {@code step} called when the nodes and networks are known, before the agents are made. */
  public void prepareWith(Consumer<Scenario> step) {
    preparation = step;
  }

  public void observe(Observer observer) {
    observers.add(observer);
  }

  /** Has ns-3 report every change of course to the observers. */
  public void reportMovement() {
    reportsMovement = true;
  }

  /** Has ns-3 write every frame of a network to a pcap file. */
  public void capture(Network network, Path pcap) {
    captures.put(network.number(), pcap.toAbsolutePath());
  }

  public Conversation.Ending execute(Transport transport, Supervisor supervisor) {
    try {
      boolean served = !transport.startsNs3();
      // Where nothing depends on the greeting, a bad scenario fails before ns-3 starts.
      Optional<Conversation.Setup> early =
          served || scenario.program().isPresent() ? Optional.empty() : Optional.of(setUp());
      return supervisor.run(
          new Conversation(
              hello -> {
                Conversation.Setup setup = early.orElseGet(() -> setUpFor(hello, served));
                new KnownFaults(setup.scenario(), hello).refuse();
                return setup;
              }),
          transport);
    } catch (SettingException e) {
      throw scenario.blame(e);
    }
  }

  private Conversation.Setup setUpFor(Hello hello, boolean served) {
    if (hello.getOwnNodes() > 0) {
      scenario = scenario.on(hello, served);
      reach = scenario.ownNodes().map(BroadcastReach::new);
      reach.ifPresent(this::observe);
    } else if (scenario.program().isPresent()) {
      throw new BadInput("program: the ns-3 program that has connected has no nodes of its own");
    }
    return setUp();
  }

  private Conversation.Setup setUp() {
    preparation.accept(scenario);
    var actions =
        new Actions(scenario.networks().all().stream().map(Network::wifiModes).toList()::get);
    var host = new Host(scenario.experiment(seed), actions, observers);
    var message =
        Ns3Scenario.of(scenario, seed)
            .setReportMovement(reportsMovement || host.has(Feed.POSITIONS))
            .setReportSignals(host.has(Feed.SIGNALS))
            .setReportReceipts(host.has(Feed.RECEIPTS))
            .setReportOverheard(host.has(Feed.OVERHEARD))
            .setReportHops(host.has(Feed.HOPS))
            .setReportFates(host.followsFates());
    captures.forEach(
        (network, file) -> message.getNetworksBuilder(network).setPcapPath(file.toString()));
    return new Conversation.Setup(message.build(), host, actions);
  }

  /**
   * The result of {@link #execute}.
   *
   * @param startedAt {@link System#nanoTime} when the command began
   */
  public Result result(
      Conversation.Ending ending, String transport, Installation.Code code, long startedAt) {
    List<Warning> ofProgram = new ArrayList<>();
    if (scenario.program().isPresent()) {
      ofProgram.addAll(ProgramWarnings.of(scenario, seed, begunAt));
      reach.flatMap(BroadcastReach::warning).ifPresent(ofProgram::add);
    }
    return new Result(scenario, seed, transport, code, ending, ofProgram, startedAt);
  }
}
