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
      @Key(value = "3", doc = "2 is free space.", positive = true, max = 20) double exponent,
      @Key(
              doc = "At the reference distance; off is that of free space at radio.frequency.",
              unit = Unit.DECIBELS,
              max = 300)
          Optional<Double> referenceLoss,
      @Key(
              value = "1m",
              doc = "Nearer than this the loss stays the same.",
              unit = Unit.METRES,
              positive = true,
              max = 1e6)
          double referenceDistance)
      implements Loss {}

  /** Log-normal shadowing. */
  record Shadowing(
      @Key(value = "4dB", doc = "The standard deviation.", unit = Unit.DECIBELS, max = 30)
          double sigma,
      @Key(
              doc = "A link keeps its value this long, both ways; off draws for each frame.",
              positive = true)
          Optional<Duration> hold,
      @Key(
              doc =
                  "In place of hold, makes the value follow from the places of both ends. Its correlation falls to 1/e when one end moves this far.",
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
              doc = "The loss for each wall that the line of sight crosses.",
              unit = Unit.DECIBELS,
              max = 1000)
          double wall,
      @Key(
              value = "0.4dB",
              doc = "The loss for each metre of it that lies within a building.",
              unit = Unit.DECIBELS,
              max = 1000)
          double depth)
      implements Loss {}

  /** Fast fading, drawn for each frame and receiver. */
  record Nakagami(
      @Key(value = "1", doc = "1 is Rayleigh fading; more is steadier.", min = 0.5, max = 1000)
          double m)
      implements Loss {}
}
