package org.hearsay.protocols.consens.workload;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hearsay.api.SettingException;
import org.hearsay.api.workload.Member;
import org.hearsay.api.workload.World;
import org.hearsay.protocols.consens.ConsensClient;
import org.hearsay.protocols.consens.ConsensServer;
import org.hearsay.protocols.consens.ConsensSettings;

/** The server and the clients of a scenario, checked to fit together. */
record Cell(Member server, List<Member> clients) {
  static Cell of(World world) {
    List<Member> servers = new ArrayList<>();
    List<Member> clients = new ArrayList<>();
    world
        .participants()
        .forEach(member -> (member.runs(ConsensServer.class) ? servers : clients).add(member));
    clients.forEach(client -> client.agent(ConsensClient.class));
    if (servers.size() != 1 || clients.isEmpty()) {
      throw new SettingException(
          "groups",
          "a cell needs one node with protocol.role server and at least one client, not %s and %s"
              .formatted(servers.size(), clients.size()));
    }
    var cell = new Cell(servers.get(0), clients);
    cell.requireShared("reports", ConsensSettings::reports);
    cell.requireShared("broadcast_interval", ConsensSettings::broadcastInterval);
    cell.requireShared("broadcast_window", ConsensSettings::broadcastWindow);
    return cell;
  }

  /** A client that expects other reports than the server sends would trust stale copies. */
  private void requireShared(String key, Function<ConsensSettings, Object> setting) {
    for (Member client : clients) {
      if (!setting
          .apply(client.agent(ConsensClient.class).settings())
          .equals(setting.apply(settings()))) {
        throw new SettingException(
            "protocol." + key,
            "must be the same for the server and for group '" + client.group() + "'");
      }
    }
  }

  ConsensSettings settings() {
    return server.agent(ConsensServer.class).settings();
  }

  List<String> groups() {
    return clients.stream().map(Member::group).distinct().toList();
  }

  List<ConsensClient> agents(Predicate<Member> which) {
    return clients.stream().filter(which).map(client -> client.agent(ConsensClient.class)).toList();
  }
}
