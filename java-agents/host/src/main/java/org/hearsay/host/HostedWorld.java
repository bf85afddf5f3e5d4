package org.hearsay.host;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hearsay.api.RandomStream;
import org.hearsay.api.Timer;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.World;

/** The run as the workload sees it. */
final class HostedWorld<M> implements World {
  private final Host<M> host;
  private final Map<String, RandomStream> streams = new HashMap<>();
  private final Map<String, long[]> counters = new HashMap<>();

  HostedWorld(Host<M> host) {
    this.host = host;
  }

  @Override
  public Duration now() {
    return Duration.ofNanos(host.agenda.now());
  }

  @Override
  public Timer after(Duration delay, Runnable action) {
    return host.agenda.after(delay, Host.WORKLOAD, action);
  }

  @Override
  public Duration duration() {
    return host.experiment.duration();
  }

  @Override
  public Duration warmup() {
    return host.experiment.warmup();
  }

  @Override
  public List<Member> members() {
    return Collections.unmodifiableList(host.members);
  }

  @Override
  public RandomStream random(String purpose) {
    return streams.computeIfAbsent(
        purpose, unused -> Hashes.stream(host.experiment.seed(), Host.WORKLOAD, purpose));
  }

  @Override
  public void remove(Member member) {
    host.members.get(member.id()).remove();
  }

  @Override
  public void replace(Member member) {
    HostedMember<M> leaving = host.members.get(member.id());
    leaving.remove();
    int successor = host.members.size();
    host.network.enter(host.agenda.now() + host.reactionDelay, successor, member.id());
    host.addMember(leaving.slot(), leaving.plan);
    leaving.handOverTo(host.members.get(successor));
  }

  void count(String name, long amount) {
    long[] counter = counters.computeIfAbsent(name, unused -> new long[1]);
    if (host.agenda.now() >= warmup().toNanos()) {
      counter[0] += amount;
    }
  }

  @Override
  public long counter(String name) {
    long[] counter = counters.get(name);
    return counter == null ? 0 : counter[0];
  }

  SortedMap<String, Long> counters() {
    SortedMap<String, Long> sorted = new TreeMap<>();
    counters.forEach((name, counter) -> sorted.put(name, counter[0]));
    return sorted;
  }
}
