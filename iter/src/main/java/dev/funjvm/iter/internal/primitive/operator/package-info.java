/** The steps that lead into, along and out of the primitive lane. */
@NullMarked
package dev.funjvm.iter.internal.primitive.operator;

import org.jspecify.annotations.NullMarked;
