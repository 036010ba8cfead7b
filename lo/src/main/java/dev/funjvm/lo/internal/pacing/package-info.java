/** The rules of debouncing and throttling, and the queue that runs their actions. Not exported. */
@NullMarked
package dev.funjvm.lo.internal.pacing;

import org.jspecify.annotations.NullMarked;
