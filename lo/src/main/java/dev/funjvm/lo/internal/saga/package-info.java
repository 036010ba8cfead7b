/** The running and undoing of a saga. Not exported. */
@NullMarked
package dev.funjvm.lo.internal.saga;

import org.jspecify.annotations.NullMarked;
