package org.hearsay.testkit;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Neighbours;
import org.hearsay.api.Node;
import org.hearsay.api.Protocol;
import org.junit.jupiter.api.Test;

class NeighboursTest {
  record Hello() {}

  private static final class Greeter implements Agent<Hello> {
    final List<String> changes = new ArrayList<>();
    final Node<Hello> node;
    final Neighbours neighbours;

    Greeter(Node<Hello> node) {
      this.node = node;
      neighbours =
          new Neighbours(node, ofSeconds(3))
              .onArrival(id -> changes.add("+" + id))
              .onDeparture(id -> changes.add("-" + id));
    }

    @Override
    public void start() {
      neighbours.beacon(ofSeconds(1), () -> node.broadcast(new Hello()));
    }

    @Override
    public void receive(int sender, Hello hello) {
      neighbours.heard(sender);
    }
  }

  private static final class Greeting implements Protocol<Hello, Hello> {
    @Override
    public String name() {
      return "greeting";
    }

    @Override
    public Class<Hello> settings() {
      return Hello.class;
    }

    @Override
    public Codec<Hello> codec() {
      return Codec.ofRecord(Hello.class);
    }

    @Override
    public Agent<Hello> createAgent(Node<Hello> node, Hello settings) {
      return new Greeter(node);
    }
  }

  private final TestNetwork<Hello> network = TestNetwork.of(new Greeting()).nodes(3).start();
  private final Greeter middle = network.agent(1, Greeter.class);

  @Test
  void tellsOnceOfEachArrivalAndDeparture() {
    network.link(1, 2).run(ofSeconds(2)).link(0, 1).run(ofSeconds(100));
    assertThat(middle.neighbours.ids()).containsExactly(0, 2);
    assertThat(network.takeSent()).hasSizeBetween(300, 312);

    network.unlink(1, 2).run(ofSeconds(1));
    assertThat(middle.neighbours.contains(2)).isTrue();
    network.run(ofSeconds(3)).link(1, 2).run(ofSeconds(2));

    assertThat(middle.changes).containsExactly("+2", "+0", "-2", "+2");
  }

  @Test
  void aNodeThatWasAwayHasLostItsNeighbours() {
    network
        .link(0, 1)
        .run(ofSeconds(2))
        .setPresent(1, false)
        .run(ofSeconds(10))
        .setPresent(1, true)
        .run(ofSeconds(2));

    assertThat(middle.changes).containsExactly("+0", "-0", "+0");
  }
}
