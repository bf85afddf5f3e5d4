/** The workload {@code requests}. */
@NullMarked
package org.hearsay.protocols.caching.workload;

import org.jspecify.annotations.NullMarked;
