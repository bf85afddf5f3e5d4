package org.hearsay.protocols.predictive.workload;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hearsay.protocols.predictive.Vehicle;

/**
 * The actual query distribution at one moment, and how well the vehicles estimate it.
 *
 * @param divergence the KL divergence from the actual distribution to the mean estimate, in nats
 * @param heardDivergence the same in bits, to the mean of estimates from heard lists alone
 * @param vehicleError the mean total variation distance of one vehicle's estimate from the truth
 */
record Estimates(
    List<Double> actual,
    List<Double> mean,
    double divergence,
    double heardDivergence,
    double vehicleError) {
  /** Compares with {@code askers}, which says for each query how many vehicles have it. */
  static Estimates of(int[] askers, List<Vehicle> vehicles) {
    double asked = Arrays.stream(askers).sum();
    List<Double> actual = new ArrayList<>();
    List<Double> mean = new ArrayList<>();
    double divergence = vehicles.isEmpty() ? Double.NaN : 0;
    double heardDivergence = divergence;
    double distance = 0;
    for (int query = 0; query < askers.length; query++) {
      double share = askers[query] / asked;
      double sum = 0;
      for (Vehicle vehicle : vehicles) {
        sum += vehicle.frequency(query);
        distance += Math.abs(vehicle.frequency(query) - share) / 2;
      }
      actual.add(share);
      mean.add(sum / vehicles.size());
      if (share > 0) {
        divergence += share * StrictMath.log(share / mean.get(query));
        heardDivergence += share * StrictMath.log(share / meanOfHeard(query, vehicles));
      }
    }
    return new Estimates(
        actual, mean, divergence, heardDivergence / StrictMath.log(2), distance / vehicles.size());
  }

  /** A vehicle that has heard no list has no such estimate. */
  private static double meanOfHeard(int query, List<Vehicle> vehicles) {
    return vehicles.stream()
        .mapToDouble(vehicle -> vehicle.shareOfHeardQueries(query))
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }
}
