package dev.funjvm.iter.internal.operator.group;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.KeyChange;
import dev.funjvm.iter.internal.operator.Step;
import dev.funjvm.iter.internal.operator.StepOp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gathers the elements into lists that end where a test says so. */
public final class SplitOp<T extends @Nullable Object> implements Step<T, List<T>> {
    /** What becomes of an element that passes the test. */
    public enum Separator {
        DROPPED,
        ENDS_LIST,
        STARTS_LIST
    }

    private final Predicate<? super T> isSeparator;
    private final Separator separator;
    private List<T> current = new ArrayList<>();

    private SplitOp(Predicate<? super T> isSeparator, Separator separator) {
        this.isSeparator = requireNonNull(isSeparator, "isSeparator is null");
        this.separator = separator;
    }

    public static <T extends @Nullable Object> Stage<List<T>> of(
            Stage<T> upstream, Predicate<? super T> isSeparator, Separator separator) {
        return new StepOp<T, List<T>>(upstream, () -> new SplitOp<T>(isSeparator, separator));
    }

    /** Starts a list wherever the key changes. */
    public static <T extends @Nullable Object> Stage<List<T>> runs(
            Stage<T> upstream, Function<? super T, ? extends @Nullable Object> key) {
        return new StepOp<T, List<T>>(
                upstream, () -> new SplitOp<T>(new KeyChange<T>(key)::test, Separator.STARTS_LIST));
    }

    @Override
    public void accept(T element, Output<List<T>> out) {
        if (!isSeparator.test(element)) {
            current.add(element);
            return;
        }
        if (separator == Separator.ENDS_LIST) {
            current.add(element);
        }
        if (isDue()) {
            out.give(Collections.unmodifiableList(current));
            current = new ArrayList<>();
        }
        if (separator == Separator.STARTS_LIST) {
            current.add(element);
        }
    }

    @Override
    public Iterator<List<T>> finish() {
        return isDue() ? List.of(Collections.unmodifiableList(current)).iterator() : Collections.emptyIterator();
    }

    /** Only an empty list can show where a dropped separator was. */
    private boolean isDue() {
        return !current.isEmpty() || separator == Separator.DROPPED;
    }
}
