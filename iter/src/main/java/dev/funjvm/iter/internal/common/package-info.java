/** The steps that most pipelines are made of, which a shared loop calls directly. */
@NullMarked
package dev.funjvm.iter.internal.common;

import org.jspecify.annotations.NullMarked;
