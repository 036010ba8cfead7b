/** The algorithms behind the eager helpers. Not exported. */
@NullMarked
package dev.funjvm.lo.internal;

import org.jspecify.annotations.NullMarked;
