/** JSON for the values of {@code mo} and the sequences of {@code iter}, through Jackson 3. */
@NullMarked
package dev.funjvm.mo.jackson;

import org.jspecify.annotations.NullMarked;
