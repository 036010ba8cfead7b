package dev.funjvm.iter.internal.operator.slice;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Backlog;
import dev.funjvm.iter.internal.operator.Step;
import dev.funjvm.iter.internal.operator.StepOp;
import dev.funjvm.iter.internal.support.Checks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Stays some elements behind the upstream, so that it can leave out the last ones. */
public final class DropLastOp<T extends @Nullable Object> implements Step<T, T> {
    private final long count;
    private final Predicate<List<T>> isUnwanted;
    private final Backlog<T> last = new Backlog<>();

    private DropLastOp(long count, Predicate<List<T>> isUnwanted) {
        this.count = Checks.notNegative(count, "count");
        this.isUnwanted = isUnwanted;
    }

    public static <T extends @Nullable Object> Stage<T> of(Stage<T> upstream, long count) {
        return new StepOp<T, T>(upstream, () -> new DropLastOp<T>(count, ending -> true));
    }

    public static <T extends @Nullable Object> Stage<T> suffix(Stage<T> upstream, List<? extends T> suffix) {
        List<T> unwanted = new ArrayList<T>(requireNonNull(suffix, "suffix is null"));
        return new StepOp<T, T>(upstream, () -> new DropLastOp<T>(unwanted.size(), unwanted::equals));
    }

    @Override
    public void accept(T element, Output<T> out) {
        last.add(element);
        if (last.size() > count) {
            out.give(last.takeOldest());
        }
    }

    @Override
    public Iterator<T> finish() {
        return isUnwanted.test(last) ? Collections.emptyIterator() : last.iterator();
    }
}
