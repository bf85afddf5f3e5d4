import org.hearsay.api.Agent;
import org.hearsay.api.Node;
import org.hearsay.api.Signal;
import org.hearsay.protocols.beacons.BeaconAgent;
import org.hearsay.protocols.beacons.Beacons;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.LinearInterpolator;

/** Beacons of cars that are numbered along a road, counted by how many cars away they are heard. */
public final class Highway extends Beacons {
  /** The frame error rate by Eb/N0 in dB that Sepulcre et al. use. */
  private static final UnivariateFunction THEIR_ERRORS =
      new LinearInterpolator()
          .interpolate(
              new double[] {-100, 5, 10, 15, 20, 25, 30, 35, 200},
              new double[] {1, 1, 0.4, 0.015, 0.004, 0.003, 0.002, 0.001, 0.001});

  /** From the signal-to-noise ratio to Eb/N0, for 6 Mbit/s in 10 MHz. */
  private static final double PER_BIT_DB = 10 * Math.log10(10 / 6.0);

  @Override
  public String name() {
    return "highway";
  }

  @Override
  public boolean usesRadio() {
    return true;
  }

  @Override
  public Agent<Beacon> createAgent(Node<Beacon> node, Settings settings) {
    return new BeaconAgent(node, settings) {
      @Override
      public void receive(int sender, Beacon beacon, Signal signal) {
        int cars = Math.abs(sender - node.id());
        node.count("heard_" + cars);
        if (!node.random().chance(THEIR_ERRORS.value(signal.snrDb() + PER_BIT_DB))) {
          node.count("kept_" + cars);
        }
      }
    };
  }
}
