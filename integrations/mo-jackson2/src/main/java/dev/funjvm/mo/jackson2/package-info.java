/** JSON for the values of {@code mo} and the sequences of {@code iter}, through Jackson 2. */
@NullMarked
package dev.funjvm.mo.jackson2;

import org.jspecify.annotations.NullMarked;
