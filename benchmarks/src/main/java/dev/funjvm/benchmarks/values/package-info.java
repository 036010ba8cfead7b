/** Chains of five steps on Option and Result beside Optional and Vavr. */
@NullMarked
package dev.funjvm.benchmarks.values;

import org.jspecify.annotations.NullMarked;
