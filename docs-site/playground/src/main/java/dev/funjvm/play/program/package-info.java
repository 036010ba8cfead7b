/** What runs in the process of the reader's program. */
@NullMarked
package dev.funjvm.play.program;

import org.jspecify.annotations.NullMarked;
