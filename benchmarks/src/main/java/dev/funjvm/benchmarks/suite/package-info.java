/** Finds the JMH benchmarks and runs them as the command line asks. */
@NullMarked
package dev.funjvm.benchmarks.suite;

import org.jspecify.annotations.NullMarked;
