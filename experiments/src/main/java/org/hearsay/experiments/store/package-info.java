/** A result folder: its layout and format, its stored runs and its locks. Internal. */
@NullMarked
package org.hearsay.experiments.store;

import org.jspecify.annotations.NullMarked;
