package org.hearsay.experiments.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.hearsay.cosim.v1.Summary;
import org.hearsay.experiments.scenario.Network;
import org.hearsay.experiments.scenario.Radio;

/** Tells of the settings that have cost a run the indexed channel or its shortcuts. */
public final class SpeedNotes {
  private static final Set<String> STANDARDS_WITH_SHORTCUTS =
      Set.of("802.11a", "802.11b", "802.11g", "802.11p");

  private SpeedNotes() {}

  public static List<String> of(Result result, Installation installation) {
    List<String> notes = new ArrayList<>();
    SortedSet<String> attributes = new TreeSet<>(result.scenario().settings().ns3().keySet());
    Accounts accounts = result.accounts();
    for (Network network : result.scenario().networks().all()) {
      Radio radio = network.radio().orElse(null);
      if (radio == null
          || radio.model() != Radio.Model.WIFI
          || radio.channel() != Radio.Channel.INDEXED) {
        continue;
      }
      Summary summary = accounts.parts().get(network.number()).summary();
      if (!summary.getIndexed()) {
        notes.add(
            network.inOwnTerms(
                "radio.propagation has no known greatest reach, so every frame went to every node, which is slow in a large network; the models friis, log-distance, nakagami and shadowing have one"));
      } else if (!summary.getShortcuts()
          && STANDARDS_WITH_SHORTCUTS.contains(radio.standard())
          && !attributes.isEmpty()
          && hasShortcuts(installation)) {
        notes.add(
            network.inOwnTerms(
                "the Wi-Fi attributes among the ns3 keys (%s) switched the shortcuts off, which makes a run slower; named keys such as radio.sensitivity and radio.noise_figure keep them on"
                    .formatted(String.join(", ", attributes))));
      }
    }
    return notes;
  }

  private static boolean hasShortcuts(Installation installation) {
    try {
      return installation.ns3Build().contains("with shortcuts");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
