/** Deadlines, the queue of alarms and the clock that follows real time. Not exported. */
@NullMarked
package dev.funjvm.lo.internal.time;

import org.jspecify.annotations.NullMarked;
