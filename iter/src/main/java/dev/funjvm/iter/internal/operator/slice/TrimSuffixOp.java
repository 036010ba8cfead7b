package dev.funjvm.iter.internal.operator.slice;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Relay;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Backlog;
import dev.funjvm.iter.internal.support.Matcher;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds back the longest stretch that might still grow into repeats of a suffix at the very end. */
public final class TrimSuffixOp<T extends @Nullable Object> extends Operator<T, T> {
    private final List<T> suffix;
    private final Matcher twoRepeats;

    private TrimSuffixOp(Stage<T> upstream, List<T> suffix) {
        super(upstream, null);
        this.suffix = suffix;
        List<T> twice = new ArrayList<T>(suffix);
        twice.addAll(suffix);
        this.twoRepeats = new Matcher(twice);
    }

    public static <T extends @Nullable Object> Stage<T> of(Stage<T> upstream, List<? extends T> suffix) {
        List<T> unwanted = new ArrayList<T>(requireNonNull(suffix, "suffix is null"));
        return unwanted.isEmpty() ? upstream : new TrimSuffixOp<T>(upstream, unwanted);
    }

    /**
     * The length of the stretch once {@code element} follows it. One whole repeat and the part after it decide that: a
     * longer match would fall back only to places that expect the same element.
     */
    private int stretchAfter(int stretch, T element) {
        int matched = stretch < twoRepeats.length() ? stretch : suffix.size() + stretch % suffix.size();
        int next = twoRepeats.after(matched, element);
        return next > matched ? stretch + 1 : next;
    }

    /** The length of the whole repeats that a stretch ends with. If it ends with one, it has as many as fit. */
    private int wholeRepeats(List<T> held, int stretch) {
        boolean endsWithOne =
                stretch >= suffix.size() && suffix.equals(held.subList(held.size() - suffix.size(), held.size()));
        return endsWithOne ? stretch - stretch % suffix.size() : 0;
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Relay<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            /** What is owed to the downstream, and then the stretch. */
            private final Backlog<T> held = new Backlog<>();

            private int stretch;

            @Override
            public boolean accept(T element) {
                stretch = stretchAfter(stretch, element);
                if (stretch == 0 && held.isEmpty()) {
                    return EXACT.downstream(downstream).accept(element);
                }
                held.add(element);
                return resume();
            }

            @Override
            protected boolean resume() {
                while (held.size() > stretch) {
                    if (!EXACT.downstream(downstream).accept(held.takeOldest())) {
                        return false;
                    }
                }
                return true;
            }

            @Override
            protected boolean flush() {
                stretch = wholeRepeats(held, stretch);
                return resume();
            }
        };
    }
}
