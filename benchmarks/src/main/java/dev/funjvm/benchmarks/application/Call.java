package dev.funjvm.benchmarks.application;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A generated call site. */
public interface Call {
    @Nullable
    Object run(Collection<Customer> input);
}
