/** Runs an example within limits: one process compiles, and a new one runs each program. */
@NullMarked
package dev.funjvm.play.run;

import org.jspecify.annotations.NullMarked;
