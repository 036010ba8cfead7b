/** Passing elements between threads. */
@NullMarked
package dev.funjvm.benchmarks.channels;

import org.jspecify.annotations.NullMarked;
