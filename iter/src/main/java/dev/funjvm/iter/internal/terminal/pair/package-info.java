/** Terminals that take pairs apart. */
@NullMarked
package dev.funjvm.iter.internal.terminal.pair;

import org.jspecify.annotations.NullMarked;
