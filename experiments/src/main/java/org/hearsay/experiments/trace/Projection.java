package org.hearsay.experiments.trace;

import org.hearsay.api.Position;

/** Turns degrees of WGS 84 into metres. */
public interface Projection {
  Position project(double longitude, double latitude);

  /** Azimuthal and equidistant. */
  static Projection around(double longitude, double latitude) {
    return Globe.planeAt(Math.toRadians(longitude), Math.toRadians(latitude));
  }

  /** A zone of the Universal Transverse Mercator system, by the series of Krüger. */
  static Projection utm(int zone, boolean south) {
    double n = 1 / (2 * 298.257223563 - 1);
    double radius = 0.9996 * Globe.RADIUS / (1 + n) * (1 + n * n / 4 + n * n * n * n / 64);
    double[] alphas = {
      n / 2 - 2 * n * n / 3 + 5 * n * n * n / 16,
      13 * n * n / 48 - 3 * n * n * n / 5,
      61 * n * n * n / 240
    };
    double eccentricity = 2 * Math.sqrt(n) / (1 + n);
    return (longitude, latitude) -> {
      double sine = StrictMath.sin(Math.toRadians(latitude));
      double conformal = StrictMath.sinh(artanh(sine) - eccentricity * artanh(eccentricity * sine));
      double fromMeridian = Math.toRadians(longitude - (6 * zone - 183));
      double xi = StrictMath.atan2(conformal, StrictMath.cos(fromMeridian));
      double eta = artanh(StrictMath.sin(fromMeridian) / Math.sqrt(1 + conformal * conformal));
      double east = eta;
      double north = xi;
      for (int term = 1; term <= alphas.length; term++) {
        east += alphas[term - 1] * StrictMath.cos(2 * term * xi) * StrictMath.sinh(2 * term * eta);
        north += alphas[term - 1] * StrictMath.sin(2 * term * xi) * StrictMath.cosh(2 * term * eta);
      }
      return new Position(500_000 + radius * east, (south ? 10_000_000 : 0) + radius * north);
    };
  }

  private static double artanh(double value) {
    return StrictMath.log((1 + value) / (1 - value)) / 2;
  }

  default Projection shiftedBy(double east, double north) {
    return (longitude, latitude) -> {
      Position place = project(longitude, latitude);
      return new Position(place.x() + east, place.y() + north);
    };
  }
}
