/**
 * How a pipeline runs. A {@link dev.funjvm.iter.internal.kernel.Stage} describes one step. A run links the steps' sinks
 * from the terminal back to the source, whose driver then pushes until a sink answers {@code false}. The driver keeps
 * its position, so pulling is pushing into a sink that always answers {@code false}.
 */
@NullMarked
package dev.funjvm.iter.internal.kernel;

import org.jspecify.annotations.NullMarked;
