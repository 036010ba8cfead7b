/**
 * The steps whose callbacks take a key and a value. They hand the user's own callback to the kernel, since an adapter
 * from tuples would hide its class from the copies.
 */
@NullMarked
package dev.funjvm.iter.internal.pair;

import org.jspecify.annotations.NullMarked;
