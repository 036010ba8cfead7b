/** Draws the site's diagrams and its chart as SVG, from values that the library really gives. */
@NullMarked
package dev.funjvm.docs.pictures;

import org.jspecify.annotations.NullMarked;
