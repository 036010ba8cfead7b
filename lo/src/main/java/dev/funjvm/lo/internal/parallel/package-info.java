/** The loops behind {@link dev.funjvm.lo.concurrent.Parallel}. */
@NullMarked
package dev.funjvm.lo.internal.parallel;

import org.jspecify.annotations.NullMarked;
