/** What the packages of this module share; not API. */
@NullMarked
package dev.funjvm.mo.internal;

import org.jspecify.annotations.NullMarked;
