/** The eager helpers of lo beside the same jobs in Stream, Kotlin's standard library and Guava. */
@NullMarked
package dev.funjvm.benchmarks.helpers;

import org.jspecify.annotations.NullMarked;
