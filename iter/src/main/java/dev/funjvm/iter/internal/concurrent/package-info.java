/** The operators that work on other threads. */
@NullMarked
package dev.funjvm.iter.internal.concurrent;

import org.jspecify.annotations.NullMarked;
