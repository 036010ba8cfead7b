package dev.funjvm.iter.internal.operator;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Relay;
import org.jspecify.annotations.Nullable;

/** The sink of an operator that gives nothing until it has seen every element. */
public abstract class Gathering<T extends @Nullable Object> extends Relay<T> {
    private @Nullable Driver results;

    /** Asked once, after the last element. */
    protected abstract Driver openResults();

    @Override
    protected final boolean flush() {
        if (results == null) {
            results = openResults();
        }
        return results.drive();
    }

    @Override
    protected final void close() {
        Closing.close(results);
    }
}
