/** Pipelines over records, written once for each library in the way its own users would. */
@NullMarked
package dev.funjvm.benchmarks.objects;

import org.jspecify.annotations.NullMarked;
