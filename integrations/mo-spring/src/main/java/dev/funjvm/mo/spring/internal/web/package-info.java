/** What a controller of Spring MVC takes and returns. */
@NullMarked
package dev.funjvm.mo.spring.internal.web;

import org.jspecify.annotations.NullMarked;
