/** Makes the runs that a plan needs, on this machine or on Slurm. Internal. */
@NullMarked
package org.hearsay.experiments.execution;

import org.jspecify.annotations.NullMarked;
