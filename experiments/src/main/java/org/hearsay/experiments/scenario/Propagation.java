package org.hearsay.experiments.scenario;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.hearsay.settings.BadInput;
import org.hearsay.settings.Binder;
import org.hearsay.settings.Names;
import org.hearsay.settings.OwnForm;
import org.hearsay.settings.Resolver;
import org.hearsay.settings.Slot;
import org.hearsay.settings.Written;
import org.hipparchus.distribution.continuous.GammaDistribution;

/** {@code radio.propagation}: a word, or a chain of models that a signal passes in turn. */
public final class Propagation implements OwnForm {
  /** The share of fading gains that are cut down to a bound, so that a signal has a reach. */
  private static final double TAIL = 1e-6;

  /** The normal distribution's quantile for that tail. */
  private static final double TAIL_SIGMAS = 4.7535;

  private static final String TYPE_ID = "ns3::";

  /** One of ns-3's models by its TypeId, with its attributes as they were written. */
  private record Typed(String type, Map<String, String> attributes) {}

  /** {@code disk}, {@code two-ray} or a TypeId. Empty for a chain. */
  private final String word;

  /** Each a {@link Loss} or a {@link Typed}. */
  private final List<Record> chain = new ArrayList<>();

  public Propagation(Written written, String key) {
    String text = written instanceof Written.Text ? written.asText(key) : "";
    String lower = text.toLowerCase(Locale.ROOT);
    word =
        text.startsWith(TYPE_ID) ? text : List.of("disk", "two-ray").contains(lower) ? lower : "";
    if (!(written instanceof Written.Items list)) {
      chain.add(stage(written, key));
      return;
    }
    if (list.items().isEmpty()) {
      throw new BadInput(written.origin(), key, "needs at least one model");
    }
    list.items().forEach(item -> chain.add(stage(item, key + "." + chain.size())));
  }

  public static Map<String, Class<?>> models() {
    Map<String, Class<?>> models = new TreeMap<>();
    Stream.of(Loss.class.getPermittedSubclasses())
        .forEach(model -> models.put(Names.choice(model), model));
    return models;
  }

  private static Record stage(Written written, String key) {
    boolean bare = written instanceof Written.Text;
    Written.Section section =
        bare ? Written.Section.of(Slot.MODEL, written) : written.asSection(key);
    String modelKey = bare ? key : key + "." + Slot.MODEL;
    Written name =
        section
            .get(Slot.MODEL)
            .orElseThrow(
                () ->
                    new BadInput(
                        section.origin(),
                        modelKey,
                        "is required, as in [{model: log-distance}, {model: nakagami}]"));
    Written.Section keys = section.without(Slot.MODEL);
    if (!name.asText(modelKey).startsWith(TYPE_ID)) {
      Class<?> model =
          Names.choose(
              name, modelKey, models(), ", or a TypeId such as ns3::Cost231PropagationLossModel");
      return (Record) Binder.bind(model, keys, key, models().values());
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    keys.without(List.copyOf(keys.superseded()))
        .entries()
        .forEach(
            (attribute, value) -> attributes.put(attribute, value.asText(key + "." + attribute)));
    return new Typed(name.asText(modelKey), attributes);
  }

  @Override
  public Object resolved() {
    return word.isEmpty() ? chain.stream().map(Propagation::resolved).toList() : word;
  }

  private static Map<String, Object> resolved(Record stage) {
    Map<String, Object> keys = new LinkedHashMap<>(Map.of(Slot.MODEL, nameOf(stage)));
    keys.putAll(stage instanceof Typed typed ? typed.attributes() : Resolver.resolve(stage));
    return keys;
  }

  private static String nameOf(Record stage) {
    return stage instanceof Typed typed ? typed.type() : Names.choice(stage.getClass());
  }

  public boolean hasBuildings() {
    return chain.stream().anyMatch(Loss.Buildings.class::isInstance);
  }

  /** Whether its shadowing follows from places. */
  boolean isCorrelated() {
    return chain.stream()
        .anyMatch(
            stage -> stage instanceof Loss.Shadowing model && model.decorrelation().isPresent());
  }

  /** Whether it is the single word {@code two-ray}, under which the range sets the power. */
  boolean followsRange() {
    return word.equals("two-ray");
  }

  boolean hasRange() {
    return followsRange() || kinds().contains("Range");
  }

  /** The models by ns-3's names, without what all of those share. */
  List<String> kinds() {
    return chain.stream().map(Propagation::kindOf).toList();
  }

  private static String kindOf(Record stage) {
    return typeOf(stage).replaceAll("^ns3::|(Propagation)?LossModel$", "");
  }

  List<LossTraits> traits() {
    return chain.stream()
        .map(
            stage ->
                stage instanceof Loss.Nakagami
                        || stage instanceof Loss.Shadowing
                        || stage instanceof Loss.Buildings
                    ? LossTraits.BOUNDED
                    : LossTraits.of(kindOf(stage)))
        .toList();
  }

  /** For fading, the TypeId of ns-3's counterpart. */
  private static String typeOf(Record stage) {
    if (stage instanceof Typed typed) {
      return typed.type();
    }
    String name = stage.getClass().getSimpleName();
    return TYPE_ID
        + Map.of("Disk", "Range", "TwoRay", "TwoRayGround", "Shadowing", "Random")
            .getOrDefault(name, name)
        + "PropagationLossModel";
  }

  /** Whether a model that is named by its TypeId is given this attribute. */
  boolean sets(String attribute) {
    return chain.stream()
        .anyMatch(
            stage -> stage instanceof Typed typed && typed.attributes().containsKey(attribute));
  }

  /**
   * Whether two frames between one pair of nodes may share a draw. Any model that is named by its
   * TypeId counts, as several of ns-3's remember each pair.
   */
  public boolean mayRememberPairs() {
    return chain.stream()
        .anyMatch(
            stage ->
                stage instanceof Typed
                    || (stage instanceof Loss.Shadowing shadowing && shadowing.hold().isPresent()));
  }

  void describe(org.hearsay.cosim.v1.Radio.Builder radio, double hertz) {
    radio.setPropagation(word).setHasReach(traits().stream().allMatch(LossTraits::hasReach));
    if (word.isEmpty()) {
      chain.forEach(stage -> describe(stage, radio.addLossesBuilder(), hertz));
    }
  }

  private static void describe(Record stage, org.hearsay.cosim.v1.Loss.Builder loss, double hertz) {
    BiConsumer<String, Object> set =
        (name, value) -> loss.addAttributesBuilder().setName(name).setValue(value.toString());
    loss.setType(typeOf(stage));
    if (stage instanceof Typed typed) {
      typed.attributes().forEach(set);
    } else if (stage instanceof Loss.LogDistance model) {
      double freeSpace =
          20 * StrictMath.log10(4 * Math.PI * model.referenceDistance() * hertz / 299_792_458);
      set.accept("Exponent", model.exponent());
      set.accept("ReferenceDistance", model.referenceDistance());
      set.accept("ReferenceLoss", model.referenceLoss().orElse(freeSpace));
    } else if (stage instanceof Loss.Shadowing model) {
      loss.setMostGainDb(TAIL_SIGMAS * model.sigma());
      loss.getShadowingBuilder()
          .setSigmaDb(model.sigma())
          .setDecorrelation(model.decorrelation().orElse(0.0))
          .setHold(model.hold().orElse(Duration.ZERO).toNanos());
    } else if (stage instanceof Loss.Buildings model) {
      loss.getBuildingsBuilder().setWallDb(model.wall()).setDbPerMetre(model.depth());
    } else if (stage instanceof Loss.Nakagami model) {
      double bound =
          new GammaDistribution(model.m(), 1 / model.m()).inverseCumulativeProbability(1 - TAIL);
      loss.setMostGainDb(10 * StrictMath.log10(bound)).getNakagamiBuilder().setM(model.m());
    }
  }

  @Override
  public String toString() {
    return chain.stream().map(Propagation::nameOf).collect(joining(" with "));
  }
}
