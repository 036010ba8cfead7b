package dev.funjvm.iter.internal.common;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Transforms each element. */
public final class MapOp<T extends @Nullable Object, R extends @Nullable Object> extends Operator<T, R> {
    final Function<? super T, ? extends R> mapper;

    public MapOp(Stage<T> upstream, Function<? super T, ? extends R> mapper) {
        super(upstream, requireNonNull(mapper, "mapper is null"));
        this.mapper = mapper;
    }

    @Override
    public long knownSize() {
        return upstream.knownSize();
    }

    @Override
    public boolean isElementwise() {
        return true;
    }

    @Override
    protected Sink<T> link(Sink<? super R> downstream, Run run) {
        return new Mapping<T, R>(this, downstream);
    }
}
