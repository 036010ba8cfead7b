/** Turns measured times into the tables of the performance page. */
@NullMarked
package dev.funjvm.benchmarks.report;

import org.jspecify.annotations.NullMarked;
