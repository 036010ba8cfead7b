/** Operators that read several sequences, or one several times. */
@NullMarked
package dev.funjvm.iter.internal.operator.combine;

import org.jspecify.annotations.NullMarked;
