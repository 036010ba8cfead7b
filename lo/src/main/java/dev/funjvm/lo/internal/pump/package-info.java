/** The background tasks that fill, merge and split channels. Not exported. */
@NullMarked
package dev.funjvm.lo.internal.pump;

import org.jspecify.annotations.NullMarked;
