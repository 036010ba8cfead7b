/** Operators that catch exceptions. */
@NullMarked
package dev.funjvm.iter.internal.operator.failure;

import org.jspecify.annotations.NullMarked;
