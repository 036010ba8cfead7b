package dev.funjvm.iter.internal.source;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.mo.Option;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** The value of an option, if it has one. It needs no array, which the JIT would have to allocate. */
public final class OptionSource<T> extends Source<T> {
    private final @Nullable T value;

    public OptionSource(Option<? extends T> option) {
        super(null);
        this.value =
                requireNonNull(option, "option is null") instanceof Option.Some<? extends T> some ? some.value() : null;
    }

    @Override
    protected long sizeInMemory() {
        return knownSize();
    }

    @Override
    public long knownSize() {
        return value == null ? 0 : 1;
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private boolean given;

            @Override
            public boolean drive() {
                if (given || value == null) {
                    return true;
                }
                given = true;
                return EXACT.downstream(downstream).accept(value);
            }
        };
    }
}
