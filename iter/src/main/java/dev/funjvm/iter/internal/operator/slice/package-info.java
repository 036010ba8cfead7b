/** Operators that keep a stretch of the elements. */
@NullMarked
package dev.funjvm.iter.internal.operator.slice;

import org.jspecify.annotations.NullMarked;
