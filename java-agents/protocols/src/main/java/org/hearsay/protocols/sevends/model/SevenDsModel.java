package org.hearsay.protocols.sevends.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import org.hearsay.api.model.Model;
import org.hearsay.api.model.Prediction;
import org.hearsay.api.model.ScenarioKeys;

/** Applies the steady-state model of 7DS to a scenario. */
public final class SevenDsModel implements Model {
  @Override
  public String protocol() {
    return "7ds";
  }

  @Override
  public void predict(ScenarioKeys scenario, Prediction prediction) {
    var keys = new SevenDsKeys(scenario);
    SevenDsSystem system = keys.system();
    var state = new SteadyState(system);
    var hitRates = new DoubleArrayList();
    prediction.iterate(
        () -> {
          hitRates.add(state.hitRate());
          return state.improve();
        });
    measure(system, state, prediction);
    prediction.put("rounds_to_four_digits", roundsToSettle(hitRates, state.hitRate(), 0.00005));
    prediction.put("rounds_to_three_digits", roundsToSettle(hitRates, state.hitRate(), 0.0005));
    for (int rank :
        scenario.numbers("workload.watched_ranks").stream()
            .map(Double::intValue)
            .distinct()
            .toList()) {
      for (double time : new double[] {0, scenario.number("duration")}) {
        prediction.point("dataholders_rank_" + rank, time, state.dataholders(rank - 1));
      }
    }
    SevenDsAssumptions.brokenBy(keys, system).forEach(prediction::warn);
  }

  /** Takes the hit rate before each round. */
  private static int roundsToSettle(DoubleList hitRates, double last, double within) {
    int rounds = hitRates.size();
    while (rounds > 0 && Math.abs(hitRates.getDouble(rounds - 1) - last) < within) {
      rounds--;
    }
    return rounds;
  }

  private static void measure(SevenDsSystem system, SteadyState state, Prediction prediction) {
    prediction.put("hit_rate", state.hitRate());
    prediction.put("local_hit_rate", state.localHitRate());
    prediction.put("origin_hit_rate", state.originHitRate());
    prediction.put("remote_hit_rate", state.remoteHitRate());
    prediction.put("tries_per_query", state.triesPerQuery());
    prediction.put(
        "stand_alone_hit_rate", LruStack.standAloneHitRate(system.popularity(), system.buffer()));
    prediction.put("redrawn_buffer_hit_rate", state.hitRateWithRedrawnBuffer());
    for (int item = 0; item < system.items(); item++) {
      prediction.point("dataholders_by_rank", item + 1, state.dataholders(item));
      prediction.point("tries_by_rank", item + 1, state.tries(item));
    }
  }
}
