package org.hearsay.experiments.contract;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Connection;
import org.hearsay.api.Link;
import org.hearsay.api.Node;
import org.hearsay.api.Protocol;
import org.hearsay.api.Signal;
import org.hearsay.api.Socket;
import org.hearsay.api.Timer;

/** Each pair of nodes acts one {@link Scene}, and logs what it sees. */
public final class Play implements Protocol<Play.Settings, String> {
  /** A message of this text is followed by bulk content. */
  static final String BULK = "bulk";

  /** Every node's second network. */
  static final String SIDE = "side";

  /** The service that runs beside it. */
  static final String PROMPTER = "prompter";

  private static final int ECHO_PORT = 7;

  public record Settings() {}

  @Override
  public String name() {
    return "play";
  }

  @Override
  public Class<Settings> settings() {
    return Settings.class;
  }

  @Override
  public Codec<String> codec() {
    return Codec.of(
        text -> text.getBytes(StandardCharsets.UTF_8),
        bytes -> new String(bytes, StandardCharsets.UTF_8),
        text -> text.equals(BULK) ? 30_000 : 0);
  }

  @Override
  public boolean usesRadio() {
    return true;
  }

  @Override
  public Agent<String> createAgent(Node<String> node, Settings settings) {
    Scene scene = List.of(Scene.values()).get(node.id() / 2);
    return new Actor(node, node.id() % 2 == 0 ? scene.first : scene.second);
  }

  static final class Actor implements Agent<String> {
    final Node<String> node;
    final int peer;
    private final Part part;

    /** The latest that it opened or accepted. */
    Connection<String> connection;

    /** Of the first message, if the scene is about signals. */
    Signal firstSignal;

    Timer turns;
    boolean notesSignals;
    boolean notesFailures;
    boolean notesOverheard;
    Duration busyBefore;
    double energyBefore;

    Actor(Node<String> node, Part part) {
      this.node = node;
      this.part = part;
      peer = node.id() ^ 1;
      if (part.watchesContacts) {
        try {
          side()
              .onContact(
                  (other, begins) ->
                      note((begins ? "meets " : "loses ") + (other == peer ? "its peer" : other)));
        } catch (UnsupportedOperationException e) {
          // Such a network plays without this scene.
        }
      }
    }

    @Override
    public void start() {
      part.cues.forEach(
          (second, cue) -> node.after(Duration.ofSeconds(second), () -> cue.accept(this)));
    }

    void note(String what) {
      node.log("%s at %s", what, node.now().toSeconds());
    }

    Link<String> side() {
      return node.link(SIDE);
    }

    void prompt(String text) {
      node.service(PROMPTER, Prompter.Voice.class).say(text);
    }

    void send(String... texts) {
      for (String text : texts) {
        node.send(peer, text);
      }
    }

    void sendBothWays(String text) {
      node.broadcast(text);
      send(text);
    }

    /** Broadcasts plain bytes to the echo port, from any. */
    void call(String text) {
      Socket socket = node.socket(0);
      socket.onDatagram(got -> note("answer " + new String(got.bytes(), StandardCharsets.UTF_8)));
      socket.send("255.255.255.255", ECHO_PORT, text.getBytes(StandardCharsets.UTF_8));
    }

    void echo() {
      node.socket(ECHO_PORT)
          .onDatagram(
              got -> {
                note("call " + new String(got.bytes(), StandardCharsets.UTF_8));
                node.socket(ECHO_PORT).send(got.address(), got.port(), got.bytes());
              });
    }

    void connect(String... texts) {
      accept(node.connect(peer));
      write(texts);
    }

    void write(String... texts) {
      for (String text : texts) {
        connection.send(text);
      }
    }

    void post(String... texts) {
      connect(texts);
      connection.close();
    }

    @Override
    public void receive(int sender, String text, Signal signal) {
      firstSignal = firstSignal == null ? signal : firstSignal;
      long gain = Math.round(signal.rssiDbm() - firstSignal.rssiDbm());
      receive(sender, notesSignals ? text + " " + gain + " dB" : text);
    }

    @Override
    public void sendFailed(int destination, String text) {
      if (notesFailures && destination == peer) {
        note("gave up on " + text);
      }
    }

    @Override
    public void overhear(int sender, int destination, String text) {
      if (notesOverheard) {
        note("overheard " + text + (sender == peer && destination == 0 ? "" : " of others"));
      }
    }

    void readRadio() {
      busyBefore = node.radio().busyTime();
      energyBefore = node.radio().energyUsed();
    }

    @Override
    public void receive(int sender, String text) {
      note(sender == peer ? text : "a stranger's " + text);
    }

    /** No times here, as TCP takes its own to recover. */
    @Override
    public void accept(Connection<String> opened) {
      connection =
          opened
              .onMessage(text -> node.log("read %s", text))
              .onClose(() -> node.log("closed"))
              .onFailure(() -> node.log("failed"));
    }
  }
}
