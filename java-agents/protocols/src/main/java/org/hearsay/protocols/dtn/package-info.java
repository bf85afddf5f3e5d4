/** Delay-tolerant routing: a base class for routers, and the usual baselines. */
@NullMarked
package org.hearsay.protocols.dtn;

import org.jspecify.annotations.NullMarked;
