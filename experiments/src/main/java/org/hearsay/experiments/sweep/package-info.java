/** Reads a sweep file into a plan. Internal. */
@NullMarked
package org.hearsay.experiments.sweep;

import org.jspecify.annotations.NullMarked;
