/** Eager helpers, one class for each topic. The collection comes first; results are fresh and unmodifiable. */
@CheckReturnValue
@NullMarked
package dev.funjvm.lo;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
