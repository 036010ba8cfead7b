/** How a thread waits, and lends its place in an executor or a limit to the work that it waits for. */
@NullMarked
package dev.funjvm.mo.internal.waiting;

import org.jspecify.annotations.NullMarked;
