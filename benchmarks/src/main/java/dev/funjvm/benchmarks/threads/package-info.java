/** The cost of crossing threads for each element. */
@NullMarked
package dev.funjvm.benchmarks.threads;

import org.jspecify.annotations.NullMarked;
