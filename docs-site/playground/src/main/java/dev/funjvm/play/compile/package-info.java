/** The compiler's process, which makes an example report its values and keeps its line numbers. */
@NullMarked
package dev.funjvm.play.compile;

import org.jspecify.annotations.NullMarked;
