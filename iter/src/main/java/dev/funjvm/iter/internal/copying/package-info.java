/**
 * Defines a hot pipeline's sinks and drivers again as hidden classes, so that the JIT compiles them for that pipeline
 * alone. Nothing here is loaded before a pipeline turns hot, and no failure in here reaches a run.
 */
@NullMarked
package dev.funjvm.iter.internal.copying;

import org.jspecify.annotations.NullMarked;
