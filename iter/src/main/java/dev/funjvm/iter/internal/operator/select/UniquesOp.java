package dev.funjvm.iter.internal.operator.select;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Step;
import dev.funjvm.iter.internal.operator.StepOp;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps the elements whose key no other element has. */
public final class UniquesOp<T extends @Nullable Object> implements Step<T, T> {
    private final Function<? super T, ? extends @Nullable Object> key;
    private final Set<@Nullable Object> seen = new HashSet<>();
    private final Map<@Nullable Object, T> seenOnce = new LinkedHashMap<>();

    private UniquesOp(Function<? super T, ? extends @Nullable Object> key) {
        this.key = requireNonNull(key, "key is null");
    }

    public static <T extends @Nullable Object> Stage<T> of(
            Stage<T> upstream, Function<? super T, ? extends @Nullable Object> key) {
        return new StepOp<T, T>(upstream, () -> new UniquesOp<T>(key));
    }

    @Override
    public void accept(T element, Output<T> out) {
        Object elementKey = key.apply(element);
        if (seen.add(elementKey)) {
            seenOnce.put(elementKey, element);
        } else {
            seenOnce.remove(elementKey);
        }
    }

    @Override
    public Iterator<T> finish() {
        return seenOnce.values().iterator();
    }
}
