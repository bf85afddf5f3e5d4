/** Binds written values to settings records, and back. Internal. */
@NullMarked
package org.hearsay.settings;

import org.jspecify.annotations.NullMarked;
