/** Small tools that know nothing of pipelines. */
@NullMarked
package dev.funjvm.iter.internal.support;

import org.jspecify.annotations.NullMarked;
