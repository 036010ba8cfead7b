/** The schemas that springdoc publishes. */
@NullMarked
package dev.funjvm.mo.spring.internal.openapi;

import org.jspecify.annotations.NullMarked;
