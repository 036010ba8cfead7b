/** SQL {@code NULL} as {@code None}. A modular application that uses this package requires {@code java.sql} itself. */
@NullMarked
package dev.funjvm.mo.sql;

import org.jspecify.annotations.NullMarked;
