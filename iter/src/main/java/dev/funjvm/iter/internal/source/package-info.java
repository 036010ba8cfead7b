/** The first steps of pipelines, one to a file. */
@NullMarked
package dev.funjvm.iter.internal.source;

import org.jspecify.annotations.NullMarked;
