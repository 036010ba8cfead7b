package dev.funjvm.iter.internal.operator.group;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Relay;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gathers the elements into lists that end where a test says so. */
public final class SplitOp<T extends @Nullable Object> extends Operator<T, List<T>> {
    /** What becomes of an element that passes the test. */
    public enum Separator {
        DROPPED,
        ENDS_LIST,
        STARTS_LIST
    }

    private final Predicate<? super T> isSeparator;
    private final Separator separator;

    public SplitOp(Stage<T> upstream, Predicate<? super T> isSeparator, Separator separator) {
        super(upstream, requireNonNull(isSeparator, "isSeparator is null"));
        this.isSeparator = isSeparator;
        this.separator = separator;
    }

    @Override
    protected Sink<T> link(Sink<? super List<T>> downstream, Run run) {
        return new Relay<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final Batch<T> batch = new Batch<>();
            private boolean flushed;

            @Override
            public boolean accept(T element) {
                if (!EXACT.callback(isSeparator).test(element)) {
                    batch.add(element);
                    return true;
                }
                if (separator == Separator.ENDS_LIST) {
                    batch.add(element);
                }
                boolean answer = emit();
                if (separator == Separator.STARTS_LIST) {
                    batch.add(element);
                }
                return answer;
            }

            @Override
            protected boolean flush() {
                boolean again = flushed;
                flushed = true;
                return again || emit();
            }

            /** Only an empty list can show where a dropped separator was. */
            private boolean emit() {
                return (batch.isEmpty() && separator != Separator.DROPPED)
                        || EXACT.downstream(downstream).accept(batch.take());
            }
        };
    }
}
