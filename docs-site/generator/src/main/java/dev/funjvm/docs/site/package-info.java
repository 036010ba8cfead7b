/** Writes the Markdown that MkDocs turns into the site: the reference, the Go tables and the hand-written pages. */
@NullMarked
package dev.funjvm.docs.site;

import org.jspecify.annotations.NullMarked;
