/**
 * An entry for each operator and terminal of {@code Seq}, by topic. This package is loaded several times over, so a
 * lambda that is written once reaches its library as several different classes.
 */
@NullMarked
package dev.funjvm.benchmarks.operators.entries;

import org.jspecify.annotations.NullMarked;
