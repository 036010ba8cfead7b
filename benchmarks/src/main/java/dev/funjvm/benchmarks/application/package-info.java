/** An application of many short pipelines, generated from a seed and written once in each library. */
@NullMarked
package dev.funjvm.benchmarks.application;

import org.jspecify.annotations.NullMarked;
