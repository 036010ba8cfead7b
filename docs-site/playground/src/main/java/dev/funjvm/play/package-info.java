/** The two commands of {@code docs-site/site} that need the playground. */
@NullMarked
package dev.funjvm.play;

import org.jspecify.annotations.NullMarked;
