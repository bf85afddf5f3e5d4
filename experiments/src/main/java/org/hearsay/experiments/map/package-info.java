/** Reads the roads and buildings of a town. */
@NullMarked
package org.hearsay.experiments.map;

import org.jspecify.annotations.NullMarked;
