/** Finding content nearby: what PDI and 7DS have in common, and plain flooded search. */
@NullMarked
package org.hearsay.protocols.search;

import org.jspecify.annotations.NullMarked;
