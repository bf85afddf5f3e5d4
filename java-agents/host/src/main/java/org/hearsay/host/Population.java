package org.hearsay.host;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.hearsay.api.SettingException;

/** The nodes of a run and the services on them, as they come and go. */
final class Population {
  private final Stage stage;
  private final List<SharedNode> nodes = new ArrayList<>();
  private final List<HostedWorld<?>> services = new ArrayList<>();

  /** Makes the agents, and starts the workloads. */
  Population(Stage stage) {
    this.stage = stage;
    for (Experiment.ServicePlan<?> plan : stage.experiment.services()) {
      services.add(new HostedWorld<>(stage, this, services.size(), plan));
    }
    for (Experiment.NodePlan plan : stage.experiment.nodes()) {
      add(new SharedNode(stage, nodes.size(), plan));
    }
    services.forEach(HostedWorld::startWorkload);
  }

  private void add(SharedNode node) {
    nodes.add(node);
    services.forEach(service -> service.admit(node));
    List<Duration> toggles = node.plan.toggles();
    Duration now = Duration.ofNanos(stage.agenda.now());
    int past = (int) toggles.stream().filter(time -> time.compareTo(now) <= 0).count();
    boolean here = past % 2 == 1;
    if (!here) {
      stage.simulator.setPresent(node.isSuccessor() ? stage.actionTime() : 0, node.id, false);
    }
    after(Duration.ZERO, () -> becomePresent(node, here));
    for (int i = past; i < toggles.size(); i++) {
      boolean comes = i % 2 == 0;
      after(toggles.get(i).minus(now), () -> setPresent(node, comes));
    }
  }

  private void after(Duration delay, Runnable change) {
    stage.agenda.after(delay, 0, Calls.WORKLOAD, change);
  }

  SharedNode node(int id) {
    return nodes.get(id);
  }

  List<SharedNode> nodes() {
    return nodes;
  }

  List<HostedWorld<?>> services() {
    return services;
  }

  void setPresent(SharedNode node, boolean comes) {
    if (!node.isRemoved()) {
      stage.simulator.setPresent(stage.actionTime(), node.id, comes);
      becomePresent(node, comes);
    }
  }

  private void becomePresent(SharedNode node, boolean comes) {
    node.setPresent(comes);
    for (Observer observer : stage.observers) {
      observer.presence(stage.agenda.now(), node.id, node.isPresent());
    }
    if (node.isPresent()) {
      services.forEach(service -> service.member(node.id).resume());
      startAgents(node);
    }
    updateLinks(node);
  }

  void updateLinks(SharedNode node) {
    stage.topologies.values().forEach(topology -> topology.update(node));
  }

  void startAgents(SharedNode node) {
    services.forEach(service -> service.member(node.id).startIfReady());
  }

  void remove(SharedNode node) {
    setPresent(node, false);
    node.markRemoved();
    stage.agenda.forget(node.id);
    services.forEach(service -> service.member(node.id).dropTimers());
  }

  void replace(SharedNode leaving, HostedWorld<?> by) {
    for (HostedWorld<?> service : services) {
      if (service != by && !service.plan.handlesChurn() && service.runsOn(leaving)) {
        throw new SettingException(
            service.key("workload.name"),
            "cannot follow nodes that another workload replaces, as %s does; switch that churn off"
                .formatted(stage.calls.whoIsRunning()));
      }
    }
    remove(leaving);
    stage.simulator.enter(stage.actionTime(), nodes.size(), leaving.id);
    add(leaving.handOverTo(nodes.size()));
    services.forEach(service -> service.release(leaving));
  }
}
