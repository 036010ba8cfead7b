/**
 * The benchmark suite. {@link Suite} finds each JMH class and gives it a table, with a column for each value of its
 * {@code library} parameter; the first value is funjvm.
 */
@NullMarked
package dev.funjvm.benchmarks;

import org.jspecify.annotations.NullMarked;
