package org.hearsay.api;

/**
 * What a {@link Socket} has received.
 *
 * @param address the sender's IPv4 address, as in {@code 10.1.0.7}
 * @param port the sender's port
 */
@SuppressWarnings("ArrayRecordComponent") // each receiver has its own array
public record Datagram(String address, int port, byte[] bytes) {}
