/** Compiles and runs the examples of the doc comments, and compares each {@code // =>} with the real value. */
@NullMarked
package dev.funjvm.docs.examples;

import org.jspecify.annotations.NullMarked;
