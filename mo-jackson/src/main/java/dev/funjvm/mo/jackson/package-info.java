/** JSON for {@code Option} and {@code Result}, through Jackson 3. */
@NullMarked
package dev.funjvm.mo.jackson;

import org.jspecify.annotations.NullMarked;
