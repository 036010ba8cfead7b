/** Where primitive sequences end. */
@NullMarked
package dev.funjvm.iter.internal.primitive.terminal;

import org.jspecify.annotations.NullMarked;
