/** Work that is handed to an executor, alone or in a group that fails together. */
@NullMarked
package dev.funjvm.mo.internal.job;

import org.jspecify.annotations.NullMarked;
