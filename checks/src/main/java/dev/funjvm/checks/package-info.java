/** Rules that span the libraries. They are all tests. */
@NullMarked
package dev.funjvm.checks;

import org.jspecify.annotations.NullMarked;
