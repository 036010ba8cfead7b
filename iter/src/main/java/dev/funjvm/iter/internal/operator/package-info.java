/** The middle steps of pipelines, one to a file. */
@NullMarked
package dev.funjvm.iter.internal.operator;

import org.jspecify.annotations.NullMarked;
