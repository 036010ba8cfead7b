/** Small programs that use only the public API. */
@NullMarked
package dev.funjvm.docs.demo;

import org.jspecify.annotations.NullMarked;
