/** Fetching items from an origin through caches. */
@NullMarked
package org.hearsay.protocols.caching;

import org.jspecify.annotations.NullMarked;
