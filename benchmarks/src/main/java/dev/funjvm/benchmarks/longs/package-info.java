/** The twelve pipelines of the strymonas stream-fusion benchmark, on inputs a hundredth of its size. */
@NullMarked
package dev.funjvm.benchmarks.longs;

import org.jspecify.annotations.NullMarked;
