package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Stage;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The elements of a stage that each run chooses when it needs the first of them. */
public final class DeferSource<T extends @Nullable Object> extends Source<T> {
    private final Supplier<Stage<T>> choice;
    private final LongSupplier size;

    public DeferSource(Supplier<Stage<T>> choice) {
        this(choice, () -> UNKNOWN);
    }

    /** For a choice whose {@link #knownSize} can be told beforehand. */
    public DeferSource(Supplier<Stage<T>> choice, LongSupplier size) {
        super(choice);
        this.choice = choice;
        this.size = size;
    }

    @Override
    public long knownSize() {
        return size.getAsLong();
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new DeferDriver<>(this, downstream, run);
    }

    private static final class DeferDriver<T extends @Nullable Object> extends Driver {
        private final Supplier<Stage<T>> choice;
        private final Sink<? super T> downstream;
        private final Run run;
        private @Nullable Driver chosen;

        DeferDriver(DeferSource<T> source, Sink<? super T> downstream, Run run) {
            this.choice = source.choice;
            this.downstream = downstream;
            this.run = run;
        }

        @Override
        public boolean drive() {
            if (chosen == null) {
                chosen = choice.get().open(downstream, run);
            }
            return chosen.drive();
        }

        @Override
        public void close() {
            Closing.close(chosen);
        }
    }
}
