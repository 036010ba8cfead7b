package dev.funjvm.iter.internal.operator.select;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Gathering;
import dev.funjvm.iter.internal.source.IterableSource;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps the elements whose key no other element has. */
public final class UniquesOp<T extends @Nullable Object> extends Operator<T, T> {
    private static final Object REPEATED = new Object();

    private final Function<? super T, ? extends @Nullable Object> key;

    public UniquesOp(Stage<T> upstream, Function<? super T, ? extends @Nullable Object> key) {
        super(upstream, requireNonNull(key, "key is null"));
        this.key = key;
    }

    @Override
    protected Sink<T> link(Sink<? super T> downstream, Run run) {
        return new Gathering<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            /** The only element with each key, or {@link #REPEATED}. */
            private final Map<@Nullable Object, @Nullable Object> byKey = new LinkedHashMap<>();

            @Override
            public boolean accept(T element) {
                Object elementKey = EXACT.callback(key).apply(element);
                int keys = byKey.size();
                byKey.put(elementKey, REPEATED);
                if (byKey.size() > keys) {
                    byKey.put(elementKey, element);
                }
                return true;
            }

            @Override
            @SuppressWarnings({"unchecked", "NullAway"}) // What is not the marker is a T.
            protected Driver openResults() {
                List<T> uniques = new ArrayList<>();
                for (Object element : byKey.values()) {
                    if (element != REPEATED) {
                        uniques.add((T) element);
                    }
                }
                return IterableSource.<T>of(uniques).open(downstream, run);
            }
        };
    }
}
