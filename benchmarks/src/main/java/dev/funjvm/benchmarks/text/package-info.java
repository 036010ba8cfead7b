/** Reading a large file. */
@NullMarked
package dev.funjvm.benchmarks.text;

import org.jspecify.annotations.NullMarked;
