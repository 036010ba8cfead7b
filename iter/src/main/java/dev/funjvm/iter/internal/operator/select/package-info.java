/** Operators that keep some elements, wherever they stand. */
@NullMarked
package dev.funjvm.iter.internal.operator.select;

import org.jspecify.annotations.NullMarked;
