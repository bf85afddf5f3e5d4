/** MaxProp, a delay-tolerant router that uses only what any subclass of {@code Router} can. */
@NullMarked
package org.hearsay.protocols.maxprop;

import org.jspecify.annotations.NullMarked;
