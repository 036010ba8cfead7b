/** Descriptions of work, and the threads that it runs on. */
@CheckReturnValue
@NullMarked
package dev.funjvm.mo.effect;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
