/** The public API as the source declares and documents it. */
@NullMarked
package dev.funjvm.docs.api;

import org.jspecify.annotations.NullMarked;
