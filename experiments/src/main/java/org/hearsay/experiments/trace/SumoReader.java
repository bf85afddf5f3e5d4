package org.hearsay.experiments.trace;

import java.util.Objects;
import org.hearsay.experiments.files.XmlStream;

/**
 * SUMO's floating car data: {@code timestep} elements that list vehicles, persons and containers.
 */
final class SumoReader implements XmlReader.Content {
  private final ParseContext context;
  private final SumoSteps steps;
  private boolean saysDegrees;
  private boolean inMetadata;

  SumoReader(ParseContext context, boolean saysDegrees) {
    this.context = context;
    this.saysDegrees = saysDegrees;
    steps = new SumoSteps(context);
  }

  @Override
  public void open(String element, int depth, XmlStream xml) {
    // With --write-metadata the options of the run are elements, and not a comment.
    inMetadata = depth == 2 ? element.equals("metadata") : inMetadata;
    if (inMetadata) {
      saysDegrees |= element.equals("fcd-output.geo") && "true".equals(xml.optional("value"));
    } else if (depth == 2 && element.equals("timestep")) {
      steps.begin(xml.required("time"));
    } else if (depth > 2 && SumoSteps.KINDS.contains(element)) {
      steps.add(
          element,
          xml.required("id"),
          context.coordinate(xml.required("x"), "x"),
          context.coordinate(xml.required("y"), "y"),
          xml.optional("speed"));
      context.height(Objects.requireNonNullElse(xml.optional("z"), "0"));
    } else if (depth == 2 || (depth == 3 && !element.equals("param"))) {
      throw context.fault("the element " + ParseContext.quote(element) + " does not belong here");
    }
  }

  @Override
  public Trace finish() {
    return steps.finish("SUMO FCD", saysDegrees);
  }
}
