/** Terminals that are built from operators and simpler terminals. */
@NullMarked
package dev.funjvm.iter.internal.query;

import org.jspecify.annotations.NullMarked;
