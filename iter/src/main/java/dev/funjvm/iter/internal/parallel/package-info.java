/** Running stretches of one sequence on several threads: cutting it into parts, sharing them out, and combining the results. */
@NullMarked
package dev.funjvm.iter.internal.parallel;

import org.jspecify.annotations.NullMarked;
