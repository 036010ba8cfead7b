/** Reading text files as lines. */
@NullMarked
package dev.funjvm.iter.internal.text;

import org.jspecify.annotations.NullMarked;
