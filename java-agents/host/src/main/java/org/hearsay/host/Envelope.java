package org.hearsay.host;

/**
 * A message as an observer sees it.
 *
 * @param id counts from 1 in the order of the agents' calls; 0 if the network cannot tell it
 * @param destination a node, or {@link Simulator#BROADCAST}
 */
public record Envelope(long id, Object message, Port from, int destination, int bytes) {}
