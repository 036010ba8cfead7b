/** Where primitive sequences start. */
@NullMarked
package dev.funjvm.iter.internal.primitive.source;

import org.jspecify.annotations.NullMarked;
