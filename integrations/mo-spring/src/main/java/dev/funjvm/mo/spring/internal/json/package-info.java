/** Adds the JSON module for the Jackson that the application has. */
@NullMarked
package dev.funjvm.mo.spring.internal.json;

import org.jspecify.annotations.NullMarked;
