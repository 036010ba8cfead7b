/** The state of promises, and what combines them. */
@NullMarked
package dev.funjvm.mo.internal.promise;

import org.jspecify.annotations.NullMarked;
