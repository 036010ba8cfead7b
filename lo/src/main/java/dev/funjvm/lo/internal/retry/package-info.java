/** The delays between attempts, and attempts that run in the background. Not exported. */
@NullMarked
package dev.funjvm.lo.internal.retry;

import org.jspecify.annotations.NullMarked;
