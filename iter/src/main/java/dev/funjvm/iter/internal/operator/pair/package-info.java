/** Operators that make pairs, or whose callbacks take a key or a value. */
@NullMarked
package dev.funjvm.iter.internal.operator.pair;

import org.jspecify.annotations.NullMarked;
