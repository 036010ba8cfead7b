/** {@code Option} in configuration properties. */
@NullMarked
package dev.funjvm.mo.spring.internal.properties;

import org.jspecify.annotations.NullMarked;
