package org.hearsay.host;

/**
 * What a plain UDP socket sends or has received.
 *
 * @param socket counts from 0 on each node
 * @param address of the other end, as is the port
 */
@SuppressWarnings("ArrayRecordComponent") // it is only passed on
public record SocketDatagram(int socket, int address, int port, byte[] payload) {}
