package dev.funjvm.iter.internal.source;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.support.Lookahead;
import java.util.List;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/** The elements of a list from last to first, read in place. */
public final class BackwardSource<T extends @Nullable Object> extends Lookahead<T> {
    private final ListIterator<? extends T> position;

    private BackwardSource(List<? extends T> list) {
        position = list.listIterator(list.size());
    }

    public static <T extends @Nullable Object> Stage<T> of(List<? extends T> list) {
        requireNonNull(list, "list is null");
        return IterableSource.<T>of(() -> new BackwardSource<T>(list));
    }

    @Override
    protected boolean advance() {
        return position.hasPrevious() && found(position.previous());
    }
}
