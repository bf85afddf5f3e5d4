package org.hearsay.experiments.trace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hearsay.settings.BadInput;

/** Parses the part of Tcl that ns-2 movement files use. Any other command is refused. */
final class Ns2Reader {
  private static final Pattern NODE = Pattern.compile("(?i)\\$(node_?|g)\\((.+)\\)");
  private static final long UNTIMED = -1;

  private final Lines lines;
  private final ParseContext context;
  private final Map<String, Ns2Node> nodes = new LinkedHashMap<>();

  Ns2Reader(Lines lines, ParseContext context) {
    this.lines = lines;
    this.context = context;
  }

  Trace read() throws IOException {
    if (context.inDegrees()) {
      throw context.fault(
          "an ns-2 file in degrees cannot be played, as its speeds are in metres; give the positions as a table");
    }
    for (String line = lines.next(); !line.isEmpty(); line = lines.next()) {
      script(line.replace("\\$", "$"), UNTIMED);
    }
    List<Trace.Mover> movers = new ArrayList<>();
    nodes.values().forEach(node -> movers.add(node.play()));
    return context.finish("ns-2", movers);
  }

  /** Commands end at semicolons outside quotes and braces. */
  private void script(String text, long time) {
    int from = 0;
    char closer = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (closer != 0) {
        closer = letter == closer ? 0 : closer;
      } else if (letter == '"' || letter == '{') {
        closer = letter == '{' ? '}' : letter;
      } else if (letter == ';') {
        command(text.substring(from, i), time);
        from = i + 1;
      }
    }
    if (closer != 0) {
      throw context.fault("a closing " + closer + " is missing" + lines.cutShort());
    }
    command(text.substring(from), time);
  }

  private void command(String text, long time) {
    var words = new Words(text);
    String subject = words.next();
    String verb = words.next().toLowerCase(Locale.ROOT);
    Matcher node = NODE.matcher(subject);
    if (node.matches()) {
      Ns2Node target = nodes.computeIfAbsent(node.group(2), id -> new Ns2Node(id, context));
      boolean understood =
          node.group(1).equalsIgnoreCase("g")
              ? activity(target, verb, Math.max(0, time))
              : order(target, verb, words, time);
      if (!understood || words.hasNext()) {
        throw unknown(text);
      }
    } else if (time == UNTIMED && is(subject, "$ns") && verb.equals("at")) {
      long when = context.time(words.next());
      script(unquoted(words.rest()), when);
    } else if (!subject.isEmpty() && !concernsGod(subject, verb)) {
      throw unknown(text);
    }
  }

  private static boolean is(String word, String variable) {
    return word.equalsIgnoreCase(variable) || word.equalsIgnoreCase(variable + "_");
  }

  /** ns-2's table of hop counts, which moves nothing. */
  private static boolean concernsGod(String subject, String verb) {
    return is(subject, "$god") || (subject.equalsIgnoreCase("set") && is(verb, "god"));
  }

  private String unquoted(String body) {
    if (body.isEmpty()) {
      throw context.fault("no command follows the time" + lines.cutShort());
    }
    char opener = body.charAt(0);
    int end = body.indexOf(opener == '{' ? '}' : '"', 1);
    if ((opener != '"' && opener != '{')
        || end < 0
        || new Words(body.substring(end + 1)).hasNext()) {
      throw context.fault(
          "expected one command in straight quotes, not " + ParseContext.quote(body));
    }
    return body.substring(1, end);
  }

  private BadInput unknown(String text) {
    return context.fault(
        ParseContext.quote(text.strip())
            + " is no movement command; known are 'set X_ x', 'setdest x y speed', 'on' and 'off'");
  }

  /** The activity file of SUMO's exporter. */
  private static boolean activity(Ns2Node node, String verb, long time) {
    if (verb.equals("start")) {
      node.add(Ns2Node.Verb.START, time);
    } else if (verb.equals("stop")) {
      node.add(Ns2Node.Verb.OFF, time);
    }
    return verb.equals("start") || verb.equals("stop");
  }

  private boolean order(Ns2Node node, String verb, Words words, long time) {
    switch (verb) {
      case "set" -> {
        int axis = List.of("X_", "Y_", "Z_").indexOf(words.next().toUpperCase(Locale.ROOT));
        if (axis < 0) {
          return false;
        }
        double value = context.coordinate(words.next(), "the coordinate");
        if (Double.isNaN(value)) {
          node.losePlace();
        } else if (time == UNTIMED) {
          node.startAt(axis, value);
        } else {
          node.jump(time, axis, value);
        }
      }
      case "setdest" -> {
        return setdest(node, words, Math.max(0, time));
      }
      case "switch" -> {
        String state = words.next().toLowerCase(Locale.ROOT);
        return List.of("on", "off").contains(state) && order(node, state, words, time);
      }
      case "on", "startup" -> node.add(Ns2Node.Verb.ON, Math.max(0, time));
      case "off", "shutdown" -> node.add(Ns2Node.Verb.OFF, Math.max(0, time));
      default -> {
        return verb.equals("random-motion") && words.next().equals("0");
      }
    }
    return true;
  }

  private boolean setdest(Ns2Node node, Words words, long time) {
    int count = words.count();
    if (count != 3 && count != 4) {
      return false;
    }
    double x = context.coordinate(words.next(), "x");
    double y = context.coordinate(words.next(), "y");
    double z = count == 4 ? context.coordinate(words.next(), "z") : Ns2Node.UNSET;
    double speed = context.number(words.next(), "the speed");
    if (speed < 0) {
      throw context.fault("the speed is negative");
    }
    if (!Double.isNaN(x + y)) {
      node.setdest(time, x, y, z, speed);
    }
    return true;
  }
}
