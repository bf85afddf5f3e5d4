package org.hearsay.experiments.contract;

import org.hearsay.api.Agent;
import org.hearsay.api.Codec;
import org.hearsay.api.Node;
import org.hearsay.api.Protocol;

/**
 * A service beside {@link Play}. It says what it is told to, and has the actor note what it hears.
 */
public final class Prompter implements Protocol<Play.Settings, String> {
  @Override
  public String name() {
    return Play.PROMPTER;
  }

  @Override
  public Class<Play.Settings> settings() {
    return Play.Settings.class;
  }

  @Override
  public Codec<String> codec() {
    return new Play().codec();
  }

  @Override
  public Agent<String> createAgent(Node<String> node, Play.Settings settings) {
    return new Voice(node);
  }

  record Voice(Node<String> node) implements Agent<String> {
    void say(String text) {
      node.link(Play.SIDE).send(node.id() ^ 1, text);
    }

    @Override
    public void receive(int sender, String text) {
      node.service("protocol", Play.Actor.class).note("prompt " + text);
    }
  }
}
