/** {@code Err} from a transactional method. */
@NullMarked
package dev.funjvm.mo.spring.internal.transactions;

import org.jspecify.annotations.NullMarked;
