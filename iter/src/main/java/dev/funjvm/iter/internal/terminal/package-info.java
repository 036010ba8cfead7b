/** The last steps of pipelines, one to a file. */
@NullMarked
package dev.funjvm.iter.internal.terminal;

import org.jspecify.annotations.NullMarked;
