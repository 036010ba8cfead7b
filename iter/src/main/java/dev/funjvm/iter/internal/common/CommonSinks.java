package dev.funjvm.iter.internal.common;

import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Slot;
import org.jspecify.annotations.Nullable;

/** Tells the commonest sinks by their classes, which costs less than a virtual call that the JIT cannot predict. */
public final class CommonSinks {
    private CommonSinks() {}

    /** Does what {@link Sink#accept} does, for a loop that all pipelines share. A copied loop knows its sink. */
    @SuppressWarnings({"unchecked", "NullAway"}) // Each sink takes what the one before it gives.
    public static <T extends @Nullable Object> boolean feed(Sink<? super T> first, T element) {
        Sink<Object> sink = (Sink<Object>) first;
        Object value = element;
        while (true) {
            if (sink instanceof Mapping<Object, ?> map) {
                value = map.mapper.apply(value);
                sink = (Sink<Object>) map.downstream;
            } else if (sink instanceof Filtering<Object> filter) {
                if (!filter.predicate.test(value)) {
                    return true;
                }
                sink = filter.downstream;
            } else if (sink instanceof ListSink<Object> list) {
                return list.accept(value);
            } else {
                return sink instanceof Slot<Object> slot ? slot.accept(value) : sink.accept(value);
            }
        }
    }
}
