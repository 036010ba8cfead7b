/**
 * The steps of the three primitive sequences, written once. Every element travels as a {@code long}: an {@code int}
 * widened, a {@code double} as its bits. A {@link dev.funjvm.iter.internal.primitive.Lane} calls the user's callback
 * with the real type.
 */
@NullMarked
package dev.funjvm.iter.internal.primitive;

import org.jspecify.annotations.NullMarked;
