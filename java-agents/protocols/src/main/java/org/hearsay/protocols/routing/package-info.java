/** Carrying packets over several hops: by GPSR, or by the routing of ns-3. */
@NullMarked
package org.hearsay.protocols.routing;

import org.jspecify.annotations.NullMarked;
