package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Lease;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import java.lang.invoke.MethodHandles;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pushes the elements of a stream, and closes it. */
final class StreamDriver<T extends @Nullable Object> extends Driver implements Predicate<T>, Consumer<T> {
    private static final Exact EXACT = Exact.of(MethodHandles.lookup());

    /** The class of a stream that has no steps yet. */
    private static final Class<?> BARE = Stream.empty().getClass();

    private final Stream<? extends T> stream;
    private final Sink<? super T> downstream;
    private final Run run;
    private @Nullable Iterator<? extends T> iterator;
    private @Nullable Lease lease;
    private boolean paused;

    StreamDriver(StreamSource<T> source, Sink<? super T> downstream, Run run) {
        this.stream = source.stream;
        this.downstream = downstream;
        this.run = run;
    }

    @Override
    public boolean drive() {
        if (lease == null) {
            lease = new Lease(stream, run);
        }
        return push() && lease.settle();
    }

    private boolean push() {
        if (!run.isResumable()) {
            if (run.isKept()) {
                return StreamRounds.<T>push(stream, downstream);
            }
            // A stream's iterator buffers a whole inner stream of flatMap; pushing does not.
            return stream.getClass() == BARE ? pushBare() : stream.sequential().allMatch(this);
        }
        if (iterator == null) {
            iterator = stream.sequential().iterator();
        }
        boolean going = true;
        while (going && iterator.hasNext()) {
            going = test(iterator.next());
        }
        return going;
    }

    /** The loop that {@code allMatch} would run, but here, where the JIT has seen no other stream. */
    private boolean pushBare() {
        Spliterator<? extends T> elements = stream.sequential().spliterator();
        while (elements.tryAdvance(this)) {
            if (paused) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void accept(T element) {
        paused = paused || !test(element);
    }

    @Override
    public boolean test(T element) {
        return EXACT.downstream(downstream).accept(element);
    }

    @Override
    public void close() {
        (lease == null ? new Lease(stream, run) : lease).close();
    }
}
