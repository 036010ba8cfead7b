/** Values for absence, failure and choice: sealed interfaces whose cases are records. */
@NullMarked
package dev.funjvm.mo;

import org.jspecify.annotations.NullMarked;
