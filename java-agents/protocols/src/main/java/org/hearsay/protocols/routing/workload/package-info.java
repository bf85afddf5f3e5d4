/** The workload {@code flows}. */
@NullMarked
package org.hearsay.protocols.routing.workload;

import org.jspecify.annotations.NullMarked;
