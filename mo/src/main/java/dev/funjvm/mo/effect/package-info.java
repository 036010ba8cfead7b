/** Descriptions of work, and the threads that it runs on. */
@NullMarked
package dev.funjvm.mo.effect;

import org.jspecify.annotations.NullMarked;
