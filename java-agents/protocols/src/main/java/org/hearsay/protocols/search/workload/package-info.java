/** One demand for all that find content. Internal. */
@NullMarked
package org.hearsay.protocols.search.workload;

import org.jspecify.annotations.NullMarked;
