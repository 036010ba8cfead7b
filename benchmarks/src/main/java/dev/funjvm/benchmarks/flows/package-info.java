/** Handing a sequence's elements to a coroutine. */
@NullMarked
package dev.funjvm.benchmarks.flows;

import org.jspecify.annotations.NullMarked;
