/** Operators that put several elements together. */
@NullMarked
package dev.funjvm.iter.internal.operator.group;

import org.jspecify.annotations.NullMarked;
