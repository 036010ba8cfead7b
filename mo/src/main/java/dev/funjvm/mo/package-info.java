/** Values for absence, failure and choice: sealed interfaces whose cases are records. */
// Each record states the serialVersionUID that the JVM gives it anyway. Android turns records into plain classes, whose
// default would differ from the JVM's and from build to build.
@CheckReturnValue
@NullMarked
package dev.funjvm.mo;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
