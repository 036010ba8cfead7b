package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.terminal.ToListTerminal;
import org.jspecify.annotations.Nullable;

/** Gathers all the elements of a stage. A list with no step after it is copied in one go. */
public final class Snapshot {
    private Snapshot() {}

    /** Returns a fresh array, which is an {@code Object[]} whatever {@code T} is. */
    @SuppressWarnings({"unchecked", "NullAway"}) // The array holds only Ts.
    public static <T extends @Nullable Object> T[] of(Stage<T> stage) {
        if (stage instanceof ListSource<T> list) {
            return (T[]) list.toArray();
        }
        return (T[]) new ToListTerminal<T>().run(stage).toArray();
    }
}
