/** Answers the browser: the pages of the site, the editor, and requests to run code. */
@NullMarked
package dev.funjvm.play.server;

import org.jspecify.annotations.NullMarked;
