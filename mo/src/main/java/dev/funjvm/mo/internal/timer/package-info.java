/** Alarms, and the few threads that serve them. */
@NullMarked
package dev.funjvm.mo.internal.timer;

import org.jspecify.annotations.NullMarked;
