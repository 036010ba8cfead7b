/** Operators that replace each element. */
@NullMarked
package dev.funjvm.iter.internal.operator.transform;

import org.jspecify.annotations.NullMarked;
