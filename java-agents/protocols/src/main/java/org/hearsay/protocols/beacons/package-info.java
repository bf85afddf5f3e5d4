/** Periodic one-hop broadcasts, as vehicles send them. */
@NullMarked
package org.hearsay.protocols.beacons;

import org.jspecify.annotations.NullMarked;
