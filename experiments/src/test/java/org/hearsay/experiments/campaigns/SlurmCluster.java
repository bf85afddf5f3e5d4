package org.hearsay.experiments.campaigns;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.hearsay.experiments.Hearsay;

/** Real Slurm with two nodes, on loopback and free ports, with all its files in one folder. */
final class SlurmCluster implements AutoCloseable {
  static final int MAX_ARRAY_SIZE = 2;

  private final Path folder;
  private final Map<String, Process> daemons = new LinkedHashMap<>();
  private final List<Integer> ports;

  SlurmCluster(Path folder) throws IOException {
    this.folder = folder;
    try (var one = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        var other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        var third = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      ports = List.of(one.getLocalPort(), other.getLocalPort(), third.getLocalPort());
    }
  }

  void start() throws IOException {
    byte[] key = new byte[128];
    new SecureRandom().nextBytes(key);
    Files.setPosixFilePermissions(
        Files.write(folder.resolve("key"), key), PosixFilePermissions.fromString("rw-------"));
    Files.createDirectories(folder.resolve("state"));
    Files.createDirectories(folder.resolve("spool"));
    Files.writeString(
        folder.resolve("slurm.conf"),
        """
        ClusterName=test
        SlurmctldHost=localhost(127.0.0.1)
        CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
        SlurmctldPort=%2$s
        SlurmdTimeout=20
        SlurmUser=%4$s
        SlurmdUser=%4$s
        AuthInfo=socket=%1$s/munge,cred_expire=10
        StateSaveLocation=%1$s/state
        SlurmdSpoolDir=%1$s/spool/%%n
        SlurmctldPidFile=%1$s/slurmctld.pid
        SlurmdPidFile=%1$s/%%n.pid
        MailProg=/bin/true
        ProctrackType=proctrack/linuxproc
        TaskPlugin=task/none
        MpiDefault=none
        SelectType=select/cons_tres
        SelectTypeParameters=CR_CPU
        SchedulerParameters=batch_sched_delay=0,sched_interval=1
        SlurmdParameters=config_overrides
        ReturnToService=2
        MessageTimeout=10
        MaxArraySize=%5$s
        NodeName=a NodeHostname=localhost NodeAddr=127.0.0.1 Port=%3$s CPUs=1
        NodeName=b NodeHostname=localhost NodeAddr=127.0.0.1 Port=%6$s CPUs=1
        PartitionName=main Nodes=a,b Default=YES State=UP
        PartitionName=other Nodes=a,b State=UP
        """
            .formatted(
                folder,
                ports.get(0),
                ports.get(1),
                System.getProperty("user.name"),
                MAX_ARRAY_SIZE,
                ports.get(2)));
    daemon(
        "munge",
        "munged",
        "--foreground",
        "--force",
        "--socket=" + folder + "/munge",
        "--key-file=" + folder + "/key",
        "--pid-file=" + folder + "/munge.pid",
        "--seed-file=" + folder + "/seed",
        "--log-file=" + folder + "/munge.log");
    await(() -> Files.exists(folder.resolve("munge")));
    startController();
    startNode("a");
    startNode("b");
    assertThat(ports)
        .allSatisfy(
            port ->
                assertThat(ask("ss", "-Hltn", "sport = :" + port)).contains("127.0.0.1:" + port));
  }

  void startController() throws IOException {
    daemon("controller", "slurmctld", "-D");
    await(() -> ask("scontrol", "ping").contains("UP"));
  }

  void startNode(String node) throws IOException {
    Files.createDirectories(folder.resolve("spool").resolve(node));
    daemon(node, "slurmd", "-D", "-c", "-N", node);
    await(
        () ->
            ask("sinfo", "--noheader", "--nodes=" + node, "--partition=main", "--format=%T")
                .equals("idle"));
  }

  /** As a power cut would, with all that runs there. */
  void killNode(String node) {
    String spool = folder.resolve("spool").resolve(node) + "/job";
    List<ProcessHandle> steps =
        ProcessHandle.allProcesses()
            .filter(process -> process.info().commandLine().orElse("").contains(spool))
            .flatMap(
                script ->
                    Stream.of(script.parent().stream(), Stream.of(script), script.descendants()))
            .flatMap(processes -> processes)
            .toList();
    assertThat(steps).isNotEmpty();
    daemons.remove(node).destroyForcibly().onExit().join();
    steps.forEach(ProcessHandle::destroyForcibly);
  }

  /** It saves its state first, as at a site's restart. */
  void stopController() {
    Process controller = daemons.remove("controller");
    controller.destroy();
    controller.onExit().join();
  }

  private void await(BooleanSupplier condition) throws IOException {
    Hearsay.await(
        () -> !daemons.values().stream().allMatch(Process::isAlive) || condition.getAsBoolean());
    assertThat(daemons.values())
        .as(Files.readString(folder.resolve("daemons.log")))
        .allMatch(Process::isAlive);
  }

  private void daemon(String role, String name, String... options) throws IOException {
    ProcessBuilder command =
        on(
            new ProcessBuilder(
                Stream.concat(Stream.of("/usr/sbin/" + name), Stream.of(options)).toList()));
    // Slurm binds to the address of the host's name, which is loopback only if that is localhost.
    command
        .environment()
        .putAll(Map.of("LD_PRELOAD", "libnss_wrapper.so", "NSS_WRAPPER_HOSTNAME", "localhost"));
    daemons.put(
        role,
        command
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(
                ProcessBuilder.Redirect.appendTo(folder.resolve("daemons.log").toFile()))
            .start());
  }

  /** Points a command at this cluster, and at no other. */
  ProcessBuilder on(ProcessBuilder command) {
    command
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("SLURM_") || name.startsWith("SBATCH_"));
    command.environment().put("SLURM_CONF", folder.resolve("slurm.conf").toString());
    return command;
  }

  String ask(String... words) {
    return Hearsay.start(on(new ProcessBuilder(words))).awaitExit().out().strip();
  }

  void awaitEmptyQueue() {
    Hearsay.await(() -> ask("squeue", "--noheader").isEmpty());
  }

  @Override
  public void close() {
    List<ProcessHandle> steps = daemons.values().stream().flatMap(Process::descendants).toList();
    if (daemons.size() == 4 && daemons.values().stream().allMatch(Process::isAlive)) {
      ask("scancel", "--me");
      awaitEmptyQueue();
    }
    steps.forEach(ProcessHandle::destroyForcibly);
    daemons.values().forEach(daemon -> daemon.destroyForcibly().onExit().join());
  }
}
