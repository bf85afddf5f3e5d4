package org.hearsay.experiments.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hearsay.cosim.v1.Hello;
import org.hearsay.cosim.v1.Network;
import org.hearsay.cosim.v1.ScenarioOrBuilder;
import org.hearsay.cosim.v1.Summary;
import org.hearsay.experiments.run.Ns3Fault.Remedy;
import org.hearsay.experiments.scenario.Ns3Scenario;
import org.hearsay.experiments.scenario.Scenario;
import org.hearsay.host.Warning;
import org.hearsay.settings.BadInput;

/** Checks a scenario against {@link Ns3Faults}, for the release of ns-3 that runs it. */
public record KnownFaults(ScenarioOrBuilder scenario, Hello hello) {
  private static final Pattern RELEASE = Pattern.compile("3\\.(\\d{1,9})");

  /** The warnings that hold whatever is sent, on the ns-3 that Hearsay was built with. */
  public static List<Warning> inBuild(Scenario scenario, Installation installation) {
    try {
      String release = installation.ns3Build().replaceAll("^ns-| .*", "");
      return new KnownFaults(
              Ns3Scenario.of(scenario, 0), Hello.newBuilder().setNs3Version(release).build())
          .warnings(Summary.getDefaultInstance());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Throws BadInput if the run is sure to go wrong. */
  void refuse() {
    List<String> messages = reached(Remedy.REFUSED, Summary.getDefaultInstance()).toList();
    if (!messages.isEmpty()) {
      throw new BadInput(String.join("\n", messages));
    }
  }

  List<Warning> warnings(Summary summary) {
    return reached(Remedy.WARNED_OF, summary).map(text -> new Warning("ns3_fault", text)).toList();
  }

  private Stream<String> reached(Remedy remedy, Summary summary) {
    if (hello.getOwnNodes() > 0) {
      return Stream.empty(); // the program, and not the scenario, has built the network
    }
    Matcher release = RELEASE.matcher(hello.getNs3Version());
    int minor = release.lookingAt() ? Integer.parseInt(release.group(1)) : Integer.MAX_VALUE;
    List<Ns3Use> uses = new ArrayList<>();
    for (Network network : scenario.getNetworksList()) {
      int further = uses.size() - 1;
      uses.add(
          new Ns3Use(
              scenario,
              network,
              further < 0
                  ? summary
                  : further < summary.getFurtherNetworksCount()
                      ? summary.getFurtherNetworks(further)
                      : Summary.getDefaultInstance()));
    }
    return Ns3Faults.TABLE.stream()
        .filter(fault -> fault.remedy() == remedy && fault.releases().contain(minor))
        .filter(fault -> uses.stream().anyMatch(fault.isReached()))
        .map(fault -> fault.message(hello.getNs3Version()));
  }
}
