/** The middle steps of pipelines, one to a file, in a package for each topic of {@code Seq}. Here is what they share. */
@NullMarked
package dev.funjvm.iter.internal.operator;

import org.jspecify.annotations.NullMarked;
