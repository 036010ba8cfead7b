/**
 * Decides when a pipeline has earned classes of its own. The kernel knows this package only as a
 * {@link dev.funjvm.iter.internal.kernel.Tuner}, and a short run does not load it.
 */
@NullMarked
package dev.funjvm.iter.internal.heat;

import org.jspecify.annotations.NullMarked;
