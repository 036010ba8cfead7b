/** SQL {@code NULL} as {@code None}. A modular application that uses this package requires {@code java.sql} itself. */
@CheckReturnValue
@NullMarked
package dev.funjvm.mo.sql;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
