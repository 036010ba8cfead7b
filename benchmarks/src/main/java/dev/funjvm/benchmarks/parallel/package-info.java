/** {@code parallel}, beside a sequential run of the same pipeline and a parallel Stream. */
@NullMarked
package dev.funjvm.benchmarks.parallel;

import org.jspecify.annotations.NullMarked;
