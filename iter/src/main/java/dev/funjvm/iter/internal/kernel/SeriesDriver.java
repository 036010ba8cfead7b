package dev.funjvm.iter.internal.kernel;

import dev.funjvm.mo.effect.Failures;
import org.jspecify.annotations.Nullable;

/** Drives a stage, and keeps the series that it is in the middle of on the heap. */
final class SeriesDriver<T extends @Nullable Object> extends Driver {
    private final Sink<? super T> downstream;
    private final Run run;
    private @Nullable Stage<T> due;
    private @Nullable Parts<T> innermost;
    private @Nullable Driver current;

    SeriesDriver(Stage<T> stage, Sink<? super T> downstream, Run run) {
        this.due = stage;
        this.downstream = downstream;
        this.run = run;
    }

    @Override
    public boolean drive() {
        while (current == null || current.drive()) {
            Closing.close(release());
            Stage<T> leaf = nextLeaf();
            if (leaf == null) {
                return true;
            }
            current = run.<T>open(leaf, downstream);
        }
        return false;
    }

    /** Returns the next stage that has no parts. */
    private @Nullable Stage<T> nextLeaf() {
        Stage<T> stage = due;
        due = null;
        while (true) {
            if (stage != null) {
                Parts<T> parts = stage.parts(run);
                if (parts == null) {
                    return stage;
                }
                parts.outer = innermost;
                innermost = parts;
            }
            Parts<T> parts = innermost;
            if (parts == null) {
                return null;
            }
            stage = parts.next();
            if (stage == null || parts.spent) {
                innermost = parts.outer;
                parts.close();
            }
        }
    }

    @Override
    public void close() {
        Throwable first = null;
        while (current != null || innermost != null) {
            try {
                closeInnermost();
            } catch (Throwable failure) {
                first = first == null ? failure : first;
                Failures.suppress(first, failure);
            }
        }
        Closing.rethrow(first);
    }

    private void closeInnermost() {
        Parts<T> parts = innermost;
        if (current != null || parts == null) {
            Closing.close(release());
        } else {
            innermost = parts.outer;
            parts.close();
        }
    }

    private @Nullable Driver release() {
        Driver open = current;
        current = null;
        return open;
    }
}
