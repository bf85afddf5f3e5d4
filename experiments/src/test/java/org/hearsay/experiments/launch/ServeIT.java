package org.hearsay.experiments.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import io.grpc.ManagedChannel;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.stub.StreamObserver;
import java.awt.Insets;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.hearsay.bridge.Endpoint;
import org.hearsay.cosim.v1.Batch;
import org.hearsay.cosim.v1.Contract;
import org.hearsay.cosim.v1.CosimulationGrpc;
import org.hearsay.cosim.v1.Failure;
import org.hearsay.cosim.v1.FromNs3;
import org.hearsay.cosim.v1.Hello;
import org.hearsay.cosim.v1.Port;
import org.hearsay.cosim.v1.Scenario;
import org.hearsay.cosim.v1.Summary;
import org.hearsay.cosim.v1.ToNs3;
import org.hearsay.experiments.Hearsay;
import org.hearsay.experiments.Hearsay.Exit;
import org.hearsay.experiments.Hearsay.Running;
import org.hearsay.experiments.Load;
import org.hearsay.experiments.files.Json;
import org.hearsay.settings.BadInput;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code hearsay serve}, with the module's example as the user's own ns-3 program. */
@Timeout(600)
class ServeIT {
  private static final Path EXAMPLE = Hearsay.CHECKOUT.resolve("target/native/out/hearsay-grid");
  private static final String TOKEN = "HEARSAY_TOKEN";

  @TempDir Path folder;
  private final List<Running> started = new ArrayList<>();

  @AfterEach
  void stopWhatIsLeft() {
    started.forEach(running -> running.process.destroyForcibly());
  }

  @Test
  void agentsRunOnTheProgramsNodesWhicheverStartsFirst() throws IOException {
    Running server = start(serve("0"));
    String address = addressOf(server);
    assertThat(address).as("with no host given").startsWith("127.0.0.1:");
    Exit program = start(example(address)).awaitExit();
    JsonNode result = server.awaitExit().json();
    long received = result.path("network").path("messages_received").asLong();
    assertThat(program.status()).as(program.err()).isZero();
    assertThat(program.out()).isEqualTo("agents received " + received + " datagrams in 10 s\n");
    assertThat(Hearsay.metric(result, "delivery_rate")).isGreaterThan(0.9);
    assertThat(result.path("network").path("frames_received").asLong()).isEqualTo(received);

    Running early;
    try (ServerSocket reserved = silentPort()) {
      address = addressOf(reserved);
      early = start(example(address));
      early.awaitMessage("waiting up to 60 s for `hearsay serve` at " + address);
    }
    JsonNode again = start(serve(address)).awaitExit().json();
    assertThat(early.awaitExit().status()).isZero();
    assertThat(again.path("digest")).isEqualTo(result.path("digest"));
  }

  @Test
  void agentsReadAndTuneTheProgramsRadiosWithOrWithoutBatching() {
    List<JsonNode> results = new ArrayList<>();
    for (boolean batching : List.of(true, false)) {
      Running server =
          start(
              serve(
                  "0",
                  "--agents=" + Load.JAR,
                  "--set=batching=" + batching,
                  "--set=duration=4s",
                  "--set=workload={name: survey}",
                  "--set=protocol={name: gauged, senders: [0], receivers: [1, 24], interval: 100ms, powers: [16, 26]}"));
      start(example(addressOf(server)));
      results.add(server.awaitExit().json());
    }
    JsonNode result = results.get(0);

    // ns-3's default channel takes 94.74 dB over 40 m.
    assertThat(result.get("counters").fieldNames())
        .toIterable()
        .contains("at_-79_dbm", "at_-69_dbm");
    assertThat(Hearsay.metric(result, "busy_s_1")).isPositive();
    assertThat(Load.count(result, "failed"))
        .isPositive()
        .isEqualTo(Load.count(result, "failed_100_to_24"));
    for (String part : List.of("digest", "metrics", "counters", "series")) {
      assertThat(results.get(1).get(part)).isEqualTo(result.get(part));
    }
  }

  @Test
  void aModuleThatWouldPassOverAKeyIsRefused() throws InterruptedException {
    Running server = start(serve("0", "--set=routing=olsr"));
    try (var peer = new Peer(addressOf(server))) {
      assertThat(peer.greet(Contract.CONTRACT_VERSION_VALUE, "3.37").getFailure().getMessage())
          .contains("needs routing", "copy ns3-module again");
    }
    assertThat(server.awaitExit().status()).isEqualTo(2);
  }

  @Test
  void aModuleWithoutNetworksGetsItsRadioWhereItLooksForIt() throws InterruptedException {
    Running server = start(serve("0", "--set=radio.mtu=900B", "--set=energy.enabled=true"));
    try (var peer = new Peer(addressOf(server))) {
      Scenario scenario = peer.greetWithRevision(1).getScenario();
      assertThat(scenario.getNetworksList()).isEmpty();
      assertThat(scenario.getRadio().getMtu()).isEqualTo(900);
      assertThat(scenario.hasEnergy()).isTrue();
    }
  }

  @Test
  void aModuleWithoutServicesIsRefusedThem() throws InterruptedException {
    Running server = start(serve("0", "--set=services.safety.protocol.name=beacons"));
    try (var peer = new Peer(addressOf(server))) {
      assertThat(peer.greetWithRevision(1).getFailure().getMessage())
          .contains("needs services", "copy ns3-module again");
    }
    assertThat(server.awaitExit().status()).isEqualTo(2);
  }

  @Test
  void theProgramsRadioDecides() {
    Running server = start(serve("0", "--set=radio.range=5km"));
    start(example(addressOf(server), "--spacing=500"));
    Exit served = server.awaitExit();
    assertThat(Hearsay.metric(served.json(), "delivery_rate")).isZero();
    assertThat(served.err()).contains("it decides radio");
    assertThat(served.json().at("/provenance/own_nodes").asBoolean()).isTrue();
  }

  @Test
  void theProgramGivesUpAfterItsPatience() throws IOException {
    try (ServerSocket silent = silentPort()) {
      Exit program = start(example(addressOf(silent), "--patience=100ms")).awaitExit();
      assertThat(program.status()).isOne();
      assertThat(program.err()).contains("no `hearsay serve` answered at " + addressOf(silent));
    }
  }

  @Test
  void aWrongCountIsNamedOnBothSides() {
    Running server = start(serve("0"));
    Exit program = start(example(addressOf(server), "--side=2")).awaitExit();
    Exit served = server.awaitExit();
    String cause = "on 4 nodes, but the scenario's groups have 25";
    assertThat(program.status()).isOne();
    assertThat(program.err()).contains(cause);
    assertThat(served.status()).isEqualTo(2);
    assertThat(served.err()).contains(cause);
  }

  @Test
  void eachSideEndsWhenTheOtherIsKilled() {
    for (boolean killServer : List.of(true, false)) {
      Running server = start(serve("0", "--set=duration=1000h"));
      Running program = start(example(addressOf(server)));
      server.awaitMessage("connected");
      (killServer ? server : program).process.toHandle().destroyForcibly();
      Exit other = (killServer ? program : server).awaitExit();
      assertThat(other.status()).isOne();
      assertThat(other.err()).contains(killServer ? "lost the Java host" : "program went away");
      assertThat(other.out()).isEmpty();
    }
  }

  @Test
  void theProgramGivesUpOnASilentHost() {
    Running server = start(serve("0", "--set=duration=1000h"));
    Running program = start(example(addressOf(server), "--timeout=2s"));
    server.awaitMessage("connected");
    Hearsay.signal("STOP", server.process.toHandle());
    Exit exit = program.awaitExit();
    assertThat(exit.status()).isOne();
    assertThat(exit.err()).contains("lost the Java host", "timeout");
  }

  @Test
  void onlyTheRightTokenAndCertificateGetIn() {
    String certificate = makeCertificate("ours");
    ProcessBuilder command =
        serve("0", "--tls-certificate=" + certificate, "--tls-key=" + certificate + ".key");
    Running server = start(withToken(command, "right"));
    String address = addressOf(server);
    String trusting = "--certificate=" + certificate;
    String mistrusting = "--certificate=" + makeCertificate("other");

    assertRefused(example(address, trusting), "the token is missing or wrong");
    assertRefused(withToken(example(address, trusting), "wrong"), "the token is missing or wrong");
    assertRefused(withToken(example(address, trusting), "right\n"), "only ASCII letters");
    assertRefused(withToken(example(address, "--patience=100ms"), "right"), "if it uses TLS");
    assertRefused(
        withToken(example(address, mistrusting, "--patience=1s"), "right"), "vouches for");

    start(withToken(example(address, trusting, "--ns3::HearsayBridge::Token=right"), "wrong"));
    assertThat(Hearsay.metric(server.awaitExit().json(), "delivery_rate")).isGreaterThan(0.9);
  }

  /** Asked of the endpoint that every server needs, so that even a failure here binds nothing. */
  @Test
  void beyondLoopbackATokenIsRequired() {
    for (String host : List.of("0.0.0.0", "::", "192.0.2.1", "2001:db8::1")) {
      var address = new InetSocketAddress(host, 7400);
      assertThatThrownBy(() -> new Endpoint(address, Optional.empty(), Optional.empty()))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("beyond loopback, needs a token");
      assertThatCode(() -> new Endpoint(address, Optional.of("secret"), Optional.empty()))
          .doesNotThrowAnyException();
    }
  }

  @Test
  void wrongOptionsAreBadInput() {
    assertBadInput(serve("127.0.0.1:70000"), "expected HOST:PORT");
    assertBadInput(serve("0", "--tls-key=key.pem"), "needs both");
    assertBadInput(serve("0", "--tls-key=no.key", "--tls-certificate=no.pem"), "no.pem");
    assertBadInput(withToken(serve("0"), "two\nlines"), "HEARSAY_TOKEN");
  }

  @Test
  void aContractMismatchNamesBothVersions() throws InterruptedException {
    Running server = start(serve("0"));
    String both =
        "contract version 99, but this Hearsay speaks version " + Contract.CONTRACT_VERSION_VALUE;
    try (var peer = new Peer(addressOf(server))) {
      assertThat(peer.greet(99, "3.37").getFailure().getMessage()).contains(both);
    }
    Exit served = server.awaitExit();
    assertThat(served.status()).isOne();
    assertThat(served.err()).contains(both);
  }

  @Test
  void aPeersGarbageLoadsNoClassAndTouchesNoFile() throws IOException, InterruptedException {
    Path home = Files.createDirectory(folder.resolve("home"));
    Path classes = folder.resolve("classes.log");
    String file = home.resolve("named-by-the-peer").toString();
    var object = new Insets(1, 2, 3, 4);
    var serialized = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(serialized)) {
      out.writeObject(object);
    }
    List<byte[]> garbage =
        List.of(
            serialized.toByteArray(),
            object.getClass().getName().getBytes(UTF_8),
            file.getBytes(UTF_8));

    ProcessBuilder command = serve("0").directory(home.toFile());
    String options = "-Xlog:class+load:file=%s -Duser.home=%s -Djava.io.tmpdir=%s";
    command.environment().put("HEARSAY_JAVA_OPTS", options.formatted(classes, home, home));
    Running server = start(command);
    String address = addressOf(server);
    for (byte[] bytes : garbage) {
      try (var socket =
          new Socket(
              InetAddress.getLoopbackAddress(), Integer.parseInt(address.split(":", -1)[1]))) {
        socket.getOutputStream().write(bytes);
      }
    }
    try (var peer = new Peer(address)) {
      long end = peer.greet(Contract.CONTRACT_VERSION_VALUE, file).getScenario().getDuration();
      Batch.Builder batch = Batch.newBuilder().setNow(end);
      for (byte[] bytes : garbage) {
        int index = batch.getDatagramsCount();
        batch
            .addDatagramsBuilder()
            .setPort(Port.PORT_MESSAGE)
            .setPayload(ByteString.copyFrom(bytes));
        batch.addEventsBuilder().getHeardBuilder().setDatagram(index).addReceivers(1).addLags(0);
      }
      peer.say(FromNs3.newBuilder().setBatch(batch));
      peer.say(FromNs3.newBuilder().setSummary(Summary.getDefaultInstance()));
    }

    // This peer keeps no ledger that could balance.
    Hearsay.Exit exit = server.awaitExit();
    assertThat(exit.status()).as(exit.err()).isZero();
    JsonNode drops = Json.read(exit.out()).at("/network/drops");
    assertThat(drops.path("undecodable").asInt()).as("%s", drops).isEqualTo(garbage.size());
    assertThat(Files.readString(classes).lines().map(line -> line.split(" ", -1)[1]))
        .contains("org.hearsay.bridge.Conversation")
        .doesNotContain(object.getClass().getName());
    assertThat(home).isEmptyDirectory();
  }

  /** Stands in for an ns-3 program, to send what the module never would. */
  private static final class Peer implements StreamObserver<ToNs3>, AutoCloseable {
    private final BlockingQueue<ToNs3> answers = new LinkedBlockingQueue<>();
    private final ManagedChannel channel;
    private final StreamObserver<FromNs3> stream;

    Peer(String address) {
      var server =
          new InetSocketAddress(
              InetAddress.getLoopbackAddress(), Integer.parseInt(address.split(":", -1)[1]));
      channel = NettyChannelBuilder.forAddress(server).usePlaintext().build();
      stream = CosimulationGrpc.newStub(channel).run(this);
    }

    ToNs3 greet(int contract, String ns3) throws InterruptedException {
      Hello.Builder hello = Hello.newBuilder().setContractVersion(contract).setNs3Version(ns3);
      return say(FromNs3.newBuilder().setHello(hello));
    }

    ToNs3 greetWithRevision(int revision) throws InterruptedException {
      return say(
          FromNs3.newBuilder()
              .setHello(
                  Hello.newBuilder()
                      .setContractVersion(Contract.CONTRACT_VERSION_VALUE)
                      .setRevision(revision)
                      .setNs3Version("3.37")));
    }

    ToNs3 say(FromNs3.Builder message) throws InterruptedException {
      stream.onNext(message.build());
      return answers.take();
    }

    @Override
    public void onNext(ToNs3 answer) {
      answers.add(answer);
    }

    @Override
    public void onError(Throwable error) {
      onNext(ToNs3.newBuilder().setFailure(Failure.newBuilder().setMessage("" + error)).build());
    }

    @Override
    public void onCompleted() {}

    @Override
    public void close() {
      channel.shutdownNow();
    }
  }

  private void assertRefused(ProcessBuilder program, String cause) {
    Exit exit = start(program).awaitExit();
    assertThat(exit.err()).contains(cause);
    assertThat(exit.status()).isOne();
  }

  private void assertBadInput(ProcessBuilder command, String cause) {
    Exit exit = start(command).awaitExit();
    assertThat(exit.err()).contains(cause);
    assertThat(exit.status()).isEqualTo(2);
  }

  private String makeCertificate(String name) {
    String pem = folder.resolve(name + ".pem").toString();
    String fixed =
        "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=hearsay"
            + " -addext subjectAltName=IP:127.0.0.1";
    List<String> words = new ArrayList<>(List.of(fixed.split(" ")));
    words.addAll(List.of("-out", pem, "-keyout", pem + ".key"));
    Exit made = start(new ProcessBuilder(words)).awaitExit();
    assertThat(made.status()).as(made.err()).isZero();
    return pem;
  }

  private static ProcessBuilder serve(String listen, String... more) {
    ProcessBuilder command =
        Hearsay.command(
            "serve", "flooding", "--json", "--set=groups.peers.count=25", "--listen=" + listen);
    if (Stream.of(more).noneMatch(word -> word.startsWith("--set=duration"))) {
      command.command().add("--set=duration=10s");
    }
    command.command().addAll(List.of(more));
    return withToken(command, "");
  }

  private static ProcessBuilder example(String address, String... more) {
    var command = new ProcessBuilder(EXAMPLE.toString(), "--address=" + address);
    command.command().addAll(List.of(more));
    return withToken(command, "");
  }

  private static ProcessBuilder withToken(ProcessBuilder command, String token) {
    command.environment().put(TOKEN, token);
    return command;
  }

  private Running start(ProcessBuilder command) {
    Running running = Hearsay.start(command);
    started.add(running);
    return running;
  }

  /** A port where nothing answers, on a loopback address that nothing else here uses. */
  private static ServerSocket silentPort() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getByName("127.0.74.1"));
  }

  private static String addressOf(ServerSocket socket) {
    return socket.getInetAddress().getHostAddress() + ":" + socket.getLocalPort();
  }

  private static String addressOf(Running server) {
    return server.awaitMessage("waiting for an ns-3 program at (\\S+)\\s").group(1);
  }
}
