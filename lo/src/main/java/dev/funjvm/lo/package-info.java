/** Eager helpers, one class for each topic. The collection comes first; results are fresh and unmodifiable. */
@NullMarked
package dev.funjvm.lo;

import org.jspecify.annotations.NullMarked;
