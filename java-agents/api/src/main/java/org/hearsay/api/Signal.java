package org.hearsay.api;

/**
 * How a message was received: its last frame, on its last hop.
 *
 * <p>On {@code wifi} these are ns-3's values. Under {@code disk} propagation nothing is lost on the
 * way, so choose a loss model if distance is to show. On {@code ideal} the strength is what free
 * space would leave, over a noise of -94 dBm. Both are NaN on a device of your own ns-3 program
 * that is not 802.11.
 *
 * @param rssiDbm the frame's own power at the receiver
 * @param snrDb that power over noise and interference
 */
public record Signal(double rssiDbm, double snrDb) {}
