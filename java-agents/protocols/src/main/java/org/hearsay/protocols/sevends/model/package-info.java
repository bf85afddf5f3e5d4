/** The analytical model of 7DS. Internal. */
@NullMarked
package org.hearsay.protocols.sevends.model;

import org.jspecify.annotations.NullMarked;
