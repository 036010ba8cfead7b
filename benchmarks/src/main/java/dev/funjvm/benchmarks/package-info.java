/** The benchmark suite. Each benchmark has a {@code library} parameter, and {@link Suite} compares its values. */
@NullMarked
package dev.funjvm.benchmarks;

import org.jspecify.annotations.NullMarked;
