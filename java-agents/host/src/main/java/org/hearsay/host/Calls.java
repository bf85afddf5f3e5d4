package org.hearsay.host;

import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.hearsay.api.SettingException;

/** Runs a researcher's code, and blames it by service, node and time if it throws. */
final class Calls {
  /** Stands in for a node's id in what belongs to a workload. */
  static final int WORKLOAD = -1;

  private final Agenda agenda;
  private final List<String> services;
  private final AtomicLong count = new AtomicLong();
  private int service;
  private int node = WORKLOAD;

  Calls(Agenda agenda, List<String> services) {
    this.agenda = agenda;
    this.services = services;
  }

  void run(int ofService, int ofNode, Runnable code) {
    int callingService = service;
    int callingNode = node;
    service = ofService;
    node = ofNode;
    count.setOpaque(count.getPlain() + 1);
    try {
      code.run();
    } catch (SettingException e) {
      throw located(e);
    } catch (AgentFailure | WriteFailure e) {
      throw e;
    } catch (Throwable e) {
      throw new AgentFailure(whoIsRunning(), e);
    } finally {
      service = callingService;
      node = callingNode;
    }
  }

  /** A protocol or workload names its keys as if it were the scenario's only one. */
  private SettingException located(SettingException wrong) {
    return service > 0 && wrong.key().matches("(protocol|workload)(\\..*)?")
        ? new SettingException(
            "services." + services.get(service) + "." + wrong.key(),
            String.valueOf(wrong.getMessage()))
        : wrong;
  }

  /** Grows as long as no agent is stuck. May be read from another thread. */
  long count() {
    return count.getOpaque();
  }

  String whoIsRunning() {
    return describe(service, node);
  }

  String describe(int ofService, int ofNode) {
    return (ofNode == WORKLOAD ? "the workload" : "the agent of node " + ofNode)
        + (ofService == 0 ? "" : " in the service " + services.get(ofService))
        + " at "
        + BigDecimal.valueOf(agenda.now(), 9).stripTrailingZeros().toPlainString()
        + " s";
  }
}
