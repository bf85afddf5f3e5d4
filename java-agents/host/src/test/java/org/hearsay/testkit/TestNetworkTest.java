package org.hearsay.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Connection;
import org.hearsay.api.Node;
import org.hearsay.api.Position;
import org.hearsay.api.Protocol;
import org.hearsay.api.Velocity;
import org.junit.jupiter.api.Test;

class TestNetworkTest {
  record Settings() {}

  record Note(String text) {}

  /** Hands its node to the test. */
  static final class Puppet implements Agent<Note> {
    final Node<Note> node;

    Puppet(Node<Note> node) {
      this.node = node;
    }

    @Override
    public void receive(int sender, Note note) {
      node.log("%s bytes from %s", note.text().length(), sender);
    }

    @Override
    public void accept(Connection<Note> connection) {
      connection.onMessage(connection::send);
    }
  }

  static final class Puppets implements Protocol<Settings, Note> {
    @Override
    public String name() {
      return "puppets";
    }

    @Override
    public Class<Settings> settings() {
      return Settings.class;
    }

    @Override
    public Codec<Note> codec() {
      return Codec.ofRecord(Note.class);
    }

    @Override
    public boolean usesRadio() {
      return true;
    }

    @Override
    public Agent<Note> createAgent(Node<Note> node, Settings settings) {
      return new Puppet(node);
    }
  }

  private static final Duration SECOND = Duration.ofSeconds(1);

  private final TestNetwork<Note> network =
      TestNetwork.of(new Puppets()).nodes(3).start().link(0, 1, 2);
  private final Node<Note> first = network.agent(0, Puppet.class).node;

  @Test
  void aSteeredNodeArrivesUnlessALaterCallTakesOver() {
    first.moveTo(new Position(30, 40), 10);
    network.run(SECOND.plus(TestNetwork.LATENCY));
    assertThat(first.velocity()).isEqualTo(new Velocity(6, 8));
    assertThat(first.position().x()).isCloseTo(6, within(1e-9));

    first.moveTo(new Position(-100, 0), 20);
    network.run(Duration.ofSeconds(10));
    assertThat(first.position()).isEqualTo(new Position(-100, 0));
    assertThat(first.velocity().speed()).isZero();
  }

  @Test
  void eachNetworkHasItsOwnLinksAndMessages() {
    TestNetwork<Note> town =
        TestNetwork.of(new Puppets())
            .networks("radio", "wire")
            .nodes(2)
            .networks("wire")
            .nodes(1)
            .start()
            .linkAll("wire");
    Node<Note> car = town.agent(0, Puppet.class).node;
    car.broadcast(new Note("air"));
    car.link("wire").broadcast(new Note("cable"));
    town.run(SECOND);

    assertThat(town.log()).hasSize(2).allMatch(line -> line.endsWith("5 bytes from 0"));
    assertThat(town.takeSent("wire"))
        .extracting(sent -> sent.message().text())
        .containsExactly("cable");
    assertThat(town.takeSent()).extracting(sent -> sent.message().text()).containsExactly("air");
  }

  @Test
  void aServiceHasItsOwnAgents() {
    TestNetwork<Note> pair =
        TestNetwork.of(new Puppets()).nodes(2).service("side", new Puppets()).start().link(0, 1);
    Puppet side = pair.agent(0, "side", Puppet.class);
    assertThat(pair.agent(0, Puppet.class).node.service("side", Puppet.class)).isSameAs(side);

    side.node.broadcast(new Note("aside"));
    pair.run(SECOND);
    assertThat(pair.log()).singleElement().asString().endsWith("5 bytes from 0");
    assertThat(pair.takeSent()).isEmpty();
  }

  @Test
  void aRadioReadsWhatTheTestSets() {
    network.setReadings(0, SECOND, 2.5).run(SECOND);

    assertThat(first.radio().busyTime()).isEqualTo(SECOND);
    assertThat(first.radio().energyUsed()).isEqualTo(2.5);
  }

  @Test
  void timersRunByTimeThenInTheOrderSet() {
    List<String> ran = new ArrayList<>();
    first.after(SECOND, () -> ran.add("b"));
    first.after(SECOND, () -> ran.add("cancelled")).cancel();
    first.after(SECOND, () -> ran.add("c"));
    first.after(Duration.ofMillis(1), () -> ran.add("a"));
    network.run(SECOND);
    assertThat(ran).containsExactly("a", "b", "c");
  }

  @Test
  void aLongMessageReachesNeighboursWholeAndIsLoggedWithTimeAndNode() {
    first.broadcast(new Note("x".repeat(5000)), SECOND);
    network.run(SECOND.multipliedBy(2));
    assertThat(network.log()).containsExactly("1.001000000 s node 1: 5000 bytes from 0");
  }

  @Test
  void aConnectionCarriesMessagesAndFailsWhenItsLinkGoes() {
    List<String> seen = new ArrayList<>();
    Connection<Note> connection =
        first
            .connect(1)
            .onMessage(note -> seen.add(note.text()))
            .onFailure(() -> seen.add("failed"));
    connection.send(new Note("echo"));
    network.run(SECOND).unlink(0, 1);
    connection.send(new Note("lost"));
    network.run(Duration.ofMinutes(1));
    assertThat(seen).containsExactly("echo", "failed");
  }
}
