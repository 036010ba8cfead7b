/** The attempts of a retry, on the caller's thread or in the background, and the delays between them. Not exported. */
@NullMarked
package dev.funjvm.lo.internal.retry;

import org.jspecify.annotations.NullMarked;
