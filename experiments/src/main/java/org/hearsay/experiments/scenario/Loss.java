package org.hearsay.experiments.scenario;

import java.time.Duration;
import java.util.Optional;
import org.hearsay.api.Key;
import org.hearsay.api.SettingException;
import org.hearsay.api.Unit;

/** The models that a chain of propagation can name. */
public sealed interface Loss {
  /** No loss up to {@code radio.range}, and no signal beyond. */
  record Disk() implements Loss {}

  /** Free space. */
  record Friis() implements Loss {}

  /** Free space, and beyond the crossover distance a reflection from the ground. */
  record TwoRay() implements Loss {}

  /** A loss that grows by ten times the exponent, in decibels, with each tenfold distance. */
  record LogDistance(
      @Key(
              value = "3",
              doc =
                  "The path loss exponent. The loss grows by 10 dB times this number with each tenfold distance, and 2 is free space.",
              positive = true,
              max = 20)
          double exponent,
      @Key(
              doc =
                  "The path loss at `reference_distance`. With `auto`, it is the loss in free space at the radio's `frequency`.",
              auto = true,
              unit = Unit.DECIBELS,
              max = 300)
          Optional<Double> referenceLoss,
      @Key(
              value = "1m",
              doc =
                  "The distance at which the loss is `reference_loss`. At shorter distances the loss stays the same.",
              unit = Unit.METRES,
              positive = true,
              max = 1e6)
          double referenceDistance)
      implements Loss {}

  /** Log-normal shadowing. */
  record Shadowing(
      @Key(
              value = "4dB",
              doc = "The standard deviation of the log-normal shadowing.",
              unit = Unit.DECIBELS,
              max = 30)
          double sigma,
      @Key(
              doc =
                  "How long a link keeps its shadowing value, which is then the same in both directions. `off` disables this, so that each frame draws a new value unless you set `decorrelation`.",
              positive = true)
          Optional<Duration> hold,
      @Key(
              doc =
                  "The decorrelation distance. It makes a link's shadowing depend on the positions of its two ends, with a correlation that falls to 1/e when one end moves this far. It cannot go with `hold`. `off` disables it.",
              unit = Unit.METRES,
              min = 0.01,
              max = 1e6)
          Optional<Double> decorrelation)
      implements Loss {
    public Shadowing {
      if (hold.isPresent() && decorrelation.isPresent()) {
        throw new SettingException("decorrelation", "cannot go with hold; give only one");
      }
    }
  }

  /** The map's buildings, after Sommer, Eckhoff, German and Dressler. */
  record Buildings(
      @Key(
              value = "9dB",
              doc =
                  "The loss for each wall that the straight line between sender and receiver crosses.",
              unit = Unit.DECIBELS,
              max = 1000)
          double wall,
      @Key(
              value = "0.4dB",
              doc =
                  "The loss for each metre that the straight line between sender and receiver runs inside a building.",
              unit = Unit.DECIBELS,
              max = 1000)
          double depth)
      implements Loss {}

  /** Fast fading, drawn for each frame and receiver. */
  record Nakagami(
      @Key(
              value = "1",
              doc =
                  "The shape parameter of Nakagami fading. 1 gives Rayleigh fading, and larger values give a steadier signal.",
              min = 0.5,
              max = 1000)
          double m)
      implements Loss {}
}
