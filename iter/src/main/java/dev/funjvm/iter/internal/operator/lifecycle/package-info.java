/** Operators that decide how often their upstream runs. */
@NullMarked
package dev.funjvm.iter.internal.operator.lifecycle;

import org.jspecify.annotations.NullMarked;
