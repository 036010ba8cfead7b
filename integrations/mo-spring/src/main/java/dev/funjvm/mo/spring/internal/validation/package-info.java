/** Bean Validation, with or without Spring. */
@NullMarked
package dev.funjvm.mo.spring.internal.validation;

import org.jspecify.annotations.NullMarked;
