package org.hearsay.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Real Slurm with one node, on loopback and free ports, with all its files in one folder. */
final class SlurmCluster implements AutoCloseable {
  static final int MAX_ARRAY_SIZE = 2;

  private final Path folder;
  private final List<Process> daemons = new ArrayList<>();
  private final List<Integer> ports;

  SlurmCluster(Path folder) throws IOException {
    this.folder = folder;
    try (var one = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        var other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      ports = List.of(one.getLocalPort(), other.getLocalPort());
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
        SlurmdPort=%3$s
        SlurmUser=%4$s
        SlurmdUser=%4$s
        AuthInfo=socket=%1$s/munge
        StateSaveLocation=%1$s/state
        SlurmdSpoolDir=%1$s/spool
        SlurmctldPidFile=%1$s/slurmctld.pid
        SlurmdPidFile=%1$s/slurmd.pid
        MailProg=/bin/true
        ProctrackType=proctrack/linuxproc
        TaskPlugin=task/none
        MpiDefault=none
        SelectType=select/cons_tres
        SelectTypeParameters=CR_CPU
        SchedulerParameters=batch_sched_delay=0,sched_interval=1
        SlurmdParameters=config_overrides
        ReturnToService=2
        MessageTimeout=60
        MaxArraySize=%5$s
        NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
        PartitionName=main Nodes=localhost Default=YES State=UP
        PartitionName=other Nodes=localhost State=UP
        """
            .formatted(
                folder,
                ports.get(0),
                ports.get(1),
                System.getProperty("user.name"),
                MAX_ARRAY_SIZE));
    daemon(
        "munged",
        "--foreground",
        "--force",
        "--socket=" + folder + "/munge",
        "--key-file=" + folder + "/key",
        "--pid-file=" + folder + "/munge.pid",
        "--seed-file=" + folder + "/seed",
        "--log-file=" + folder + "/munge.log");
    await(() -> Files.exists(folder.resolve("munge")));
    daemon("slurmctld", "-D");
    daemon("slurmd", "-D", "-N", "localhost");
    await(
        () ->
            ask("sinfo", "--noheader", "--Node", "--partition=main", "--format=%T").equals("idle"));
    assertThat(ports)
        .allSatisfy(
            port ->
                assertThat(ask("ss", "-Hltn", "sport = :" + port)).contains("127.0.0.1:" + port));
  }

  private void await(BooleanSupplier condition) throws IOException {
    Hearsay.await(() -> !daemons.stream().allMatch(Process::isAlive) || condition.getAsBoolean());
    assertThat(daemons)
        .as(Files.readString(folder.resolve("daemons.log")))
        .allMatch(Process::isAlive);
  }

  private void daemon(String name, String... options) throws IOException {
    ProcessBuilder command =
        on(
            new ProcessBuilder(
                Stream.concat(Stream.of("/usr/sbin/" + name), Stream.of(options)).toList()));
    // Slurm binds to the address of the host's name, which is loopback only if that is localhost.
    command
        .environment()
        .putAll(Map.of("LD_PRELOAD", "libnss_wrapper.so", "NSS_WRAPPER_HOSTNAME", "localhost"));
    daemons.add(
        0,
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
    List<ProcessHandle> steps = daemons.stream().flatMap(Process::descendants).toList();
    if (daemons.size() == 3 && daemons.stream().allMatch(Process::isAlive)) {
      ask("scancel", "--me");
      awaitEmptyQueue();
    }
    steps.forEach(ProcessHandle::destroyForcibly);
    daemons.forEach(daemon -> daemon.destroyForcibly().onExit().join());
  }
}
