/** The demand on delay-tolerant routers. Internal. */
@NullMarked
package org.hearsay.protocols.dtn.workload;

import org.jspecify.annotations.NullMarked;
