package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.terminal.ToListTerminal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers all the elements of a stage. A list with no step after it is copied in one go. */
public final class Snapshot {
    private Snapshot() {}

    /** Returns a fresh array, which is an {@code Object[]} whatever {@code T} is. */
    @SuppressWarnings({"unchecked", "NullAway"}) // The array holds only Ts.
    public static <T extends @Nullable Object> T[] of(Stage<T> stage) {
        if (stage instanceof IterableSource<T> source && JdkLists.isIndexable(source.elements)) {
            return (T[]) ((List<?>) source.elements).toArray();
        }
        return (T[]) new ToListTerminal<T>().run(stage).toArray();
    }
}
