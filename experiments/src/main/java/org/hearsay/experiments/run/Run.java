package org.hearsay.experiments.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hearsay.api.SettingException;
import org.hearsay.bridge.Actions;
import org.hearsay.bridge.Conversation;
import org.hearsay.bridge.Supervisor;
import org.hearsay.bridge.Transport;
import org.hearsay.experiments.scenario.Network;
import org.hearsay.experiments.scenario.Ns3Scenario;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.host.Feed;
import org.hearsay.host.Host;
import org.hearsay.host.Observer;

/** One run of a scenario under one seed. */
public final class Run {
  private final Scenario scenario;
  private final long seed;
  private final org.hearsay.cosim.v1.Scenario.Builder message;
  private final List<Observer> observers = new ArrayList<>();

  public Run(Scenario scenario, long seed) {
    this.scenario = scenario;
    this.seed = seed;
    message = Ns3Scenario.of(scenario, seed);
  }

  public void observe(Observer observer) {
    observers.add(observer);
  }

  /** Has ns-3 report every change of course to the observers. */
  public void reportMovement() {
    message.setReportMovement(true);
  }

  /** Has ns-3 write every frame of a network to a pcap file. */
  public void capture(Network network, Path pcap) {
    message.getNetworksBuilder(network.number()).setPcapPath(pcap.toAbsolutePath().toString());
  }

  public Conversation.Ending execute(Transport transport, Supervisor supervisor) {
    try {
      var actions =
          new Actions(scenario.networks().all().stream().map(Network::wifiModes).toList()::get);
      var host = new Host(scenario.experiment(seed), actions, observers);
      if (host.has(Feed.POSITIONS)) {
        reportMovement();
      }
      message.setReportSignals(host.has(Feed.SIGNALS)).setReportReceipts(host.has(Feed.RECEIPTS));
      var conversation = new Conversation(message.build(), host, actions);
      conversation.vetGreeting(hello -> new KnownFaults(message, hello).refuse());
      return supervisor.run(conversation, transport);
    } catch (SettingException e) {
      throw scenario.blame(e);
    }
  }
}
