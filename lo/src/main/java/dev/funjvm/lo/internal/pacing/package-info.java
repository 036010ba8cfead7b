/** The rules of debouncing, throttling and rate limiting, and the queue that runs actions. Not exported. */
@NullMarked
package dev.funjvm.lo.internal.pacing;

import org.jspecify.annotations.NullMarked;
