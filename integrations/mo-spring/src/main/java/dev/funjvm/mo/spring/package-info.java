/** Spring Boot 3 and 4. An application only has to depend on this module. */
@NullMarked
package dev.funjvm.mo.spring;

import org.jspecify.annotations.NullMarked;
