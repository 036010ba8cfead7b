/** Operators that change the order, and so must see every element before they give the first. */
@NullMarked
package dev.funjvm.iter.internal.operator.order;

import org.jspecify.annotations.NullMarked;
