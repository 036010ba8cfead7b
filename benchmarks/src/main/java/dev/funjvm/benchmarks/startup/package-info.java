/** The first pipeline of a new JVM. */
@NullMarked
package dev.funjvm.benchmarks.startup;

import org.jspecify.annotations.NullMarked;
