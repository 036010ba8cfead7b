/** The Kotlin module's public API, as its KDoc comments and samples describe it. */
@NullMarked
package dev.funjvm.docs.kotlin;

import org.jspecify.annotations.NullMarked;
