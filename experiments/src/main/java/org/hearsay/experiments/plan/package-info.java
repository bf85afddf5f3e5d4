/** Points, figures and claims as data, and their statistics over stored runs. Internal. */
@NullMarked
package org.hearsay.experiments.plan;

import org.jspecify.annotations.NullMarked;
