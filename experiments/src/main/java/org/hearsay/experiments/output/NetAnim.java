package org.hearsay.experiments.output;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hearsay.api.Position;
import org.hearsay.host.Motion;
import org.hearsay.host.Port;
import org.hearsay.host.Step;

/**
 * Writes the XML that ns-3's NetAnim plays. ns-3's own writer sees neither the ideal radio nor the
 * agents' states.
 */
final class NetAnim implements Output {
  /** A node's size, as a share of the radio's range. */
  private static final double SIZE = 0.1;

  private record Shown(Position place, boolean present, String state) {}

  private final LineFile file;
  private final double size;
  private final Legend legend = new Legend();
  private final Map<Integer, Shown> shown = new HashMap<>();
  private final Map<Integer, Long> lastMessage = new HashMap<>();
  private final BitSet declared = new BitSet();
  private long messages;

  NetAnim(Path folder, double range) {
    file = new LineFile(folder.resolve("netanim.xml"));
    size = range * SIZE;
    // NetAnim looks for the version on the first line, so no XML declaration comes before it.
    file.add("<anim ver=\"netanim-3.108\" filetype=\"animation\">");
  }

  /** Names and values alternate. */
  private void element(String name, Object... attributes) {
    var line = new StringBuilder("<").append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      String value = attributes[i + 1].toString();
      line.append(' ').append(attributes[i]).append("=\"");
      line.append(
          value
              .replace("&", "&amp;")
              .replace("<", "&lt;")
              .replace(">", "&gt;")
              .replace("\"", "&quot;"));
      line.append('"');
    }
    file.add(line.append("/>").toString());
  }

  @Override
  public void moved(long time, int node, Motion motion) {
    if (!declared.get(node)) {
      declared.set(node);
      element("node", "id", node, "sysId", 0, "locX", motion.x(), "locY", motion.y());
      if (time > 0) {
        resize(LineFile.seconds(0), node, false);
      }
    }
  }

  @Override
  public void sample(long time, List<Sighting> nodes) {
    String t = LineFile.seconds(time);
    for (Sighting seen : nodes) {
      int id = seen.node();
      var now = new Shown(seen.motion().at(time), seen.present(), seen.state());
      Shown before = shown.put(id, now);
      if (before == null || before.present() != now.present()) {
        resize(t, id, now.present());
      }
      if (now.present()
          && (before == null || !before.present() || !before.place().equals(now.place()))) {
        element("nu", "p", "p", "t", t, "id", id, "x", now.place().x(), "y", now.place().y());
      }
      if (before == null || !before.state().equals(now.state())) {
        int rgb = Legend.colour(legend.numberOf(now.state()));
        element(
            "nu",
            "p",
            "c",
            "t",
            t,
            "id",
            id,
            "r",
            rgb >> 16,
            "g",
            (rgb >> 8) & 0xff,
            "b",
            rgb & 0xff);
        element(
            "nu",
            "p",
            "d",
            "t",
            t,
            "id",
            id,
            "descr",
            (id + " " + Legend.shown(now.state())).strip());
      }
    }
  }

  /** NetAnim cannot hide a node, so an absent one shrinks to a speck. */
  private void resize(String time, int node, boolean present) {
    double width = present ? size : size / 100;
    element("nu", "p", "s", "t", time, "id", node, "w", width, "h", width);
  }

  @Override
  public void step(Step step) {
    if (step.kind() == Step.Kind.SEND) {
      sent(step.time(), step.at());
    } else if (step.kind() == Step.Kind.RECEIVE) {
      received(step.time(), step.at(), step.envelope().from().node());
    }
  }

  private void sent(long time, Port from) {
    lastMessage.put(from.node(), ++messages);
    element("pr", "uId", messages, "fId", from.node(), "fbTx", LineFile.seconds(time));
  }

  /** The arrow starts at the sender's latest send. */
  private void received(long time, Port at, int sender) {
    Long message = lastMessage.get(sender);
    if (message != null) {
      String t = LineFile.seconds(time);
      element("wpr", "uId", message, "tId", at.node(), "fbRx", t, "lbRx", t);
    }
  }

  @Override
  public List<Path> finish() {
    file.add("</anim>");
    return List.of(file.complete());
  }

  @Override
  public void close() {
    file.close();
  }
}
