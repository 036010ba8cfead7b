/** Values for absence, failure and choice: sealed interfaces whose cases are records. */
@CheckReturnValue
@NullMarked
package dev.funjvm.mo;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
