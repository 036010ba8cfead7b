/** The inside of a channel: its buffer, its lock, who waits on it, and the ways of receiving. Not exported. */
@NullMarked
package dev.funjvm.lo.internal.channel;

import org.jspecify.annotations.NullMarked;
