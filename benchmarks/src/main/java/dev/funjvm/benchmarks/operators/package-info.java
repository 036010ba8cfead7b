/** Every operator and terminal of {@code Seq}, all in one JVM. */
@NullMarked
package dev.funjvm.benchmarks.operators;

import org.jspecify.annotations.NullMarked;
