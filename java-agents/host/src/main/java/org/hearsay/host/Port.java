package org.hearsay.host;

/** Where one service's agent meets one of its node's networks. All three count from 0. */
public record Port(int node, int network, int service) {}
