/** Analytical models, which predict what a simulation measures. */
@NullMarked
package org.hearsay.api.model;

import org.jspecify.annotations.NullMarked;
