package dev.funjvm.iter.internal.operator.slice;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Backlog;
import dev.funjvm.iter.internal.operator.Step;
import dev.funjvm.iter.internal.operator.StepOp;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds back the first elements for as long as they might be a given prefix. */
public final class RemovePrefixOp<T extends @Nullable Object> implements Step<T, T> {
    private final List<T> prefix;
    private final Backlog<T> held = new Backlog<>();
    private boolean decided;

    private RemovePrefixOp(List<T> prefix) {
        this.prefix = prefix;
    }

    public static <T extends @Nullable Object> Stage<T> of(Stage<T> upstream, List<? extends T> prefix) {
        List<T> unwanted = new ArrayList<T>(requireNonNull(prefix, "prefix is null"));
        return unwanted.isEmpty() ? upstream : new StepOp<T, T>(upstream, () -> new RemovePrefixOp<T>(unwanted));
    }

    @Override
    public void accept(T element, Output<T> out) {
        if (decided) {
            out.give(element);
            return;
        }
        boolean matches = Objects.equals(prefix.get(held.size()), element);
        held.add(element);
        decided = !matches || held.size() == prefix.size();
        if (decided) {
            held.drainTo(matches ? removed -> {} : out);
        }
    }

    @Override
    public Iterator<T> finish() {
        return held.iterator();
    }
}
