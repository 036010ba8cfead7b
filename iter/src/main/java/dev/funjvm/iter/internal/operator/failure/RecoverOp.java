package dev.funjvm.iter.internal.operator.failure;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Interrupts;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.mo.UncheckedException;
import java.io.UncheckedIOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Goes on with another stage when the upstream fails. A failure of the downstream passes through. */
public final class RecoverOp<T extends @Nullable Object, X extends Exception> extends Source<T> {
    private final Stage<T> upstream;
    private final Class<X> type;
    private final Function<X, Stage<T>> recovery;

    public RecoverOp(Stage<T> upstream, Class<X> type, Function<X, Stage<T>> recovery) {
        super(null);
        this.upstream = upstream;
        this.type = requireNonNull(type, "type is null");
        this.recovery = recovery;
    }

    @Override
    public long expectedDraws() {
        return upstream.expectedDraws();
    }

    @Override
    public int shape() {
        return upstream.shape() * 31 + super.shape();
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new RecoverDriver<>(this, downstream, run);
    }

    /** Returns {@code failure}, or the checked exception that it carries, if that is of the type to recover from. */
    private @Nullable X match(RuntimeException failure) {
        if (Interrupts.caused(failure)) {
            return null;
        }
        boolean wrapper = failure instanceof UncheckedException || failure instanceof UncheckedIOException;
        Throwable candidate = wrapper && !type.isInstance(failure) ? failure.getCause() : failure;
        return type.isInstance(candidate) ? type.cast(candidate) : null;
    }

    private static final class RecoverDriver<T extends @Nullable Object, X extends Exception> extends Driver {
        private final RecoverOp<T, X> stage;
        private final Gate<T> gate;
        private final Run run;
        private @Nullable Driver current;
        private boolean recovered;

        RecoverDriver(RecoverOp<T, X> stage, Sink<? super T> downstream, Run run) {
            this.stage = stage;
            this.gate = new Gate<T>(downstream);
            this.run = run;
        }

        @Override
        public boolean drive() {
            gate.open = true;
            try {
                if (current == null) {
                    current = stage.upstream.open(gate, run);
                }
                boolean exhausted = current.drive();
                if (exhausted) {
                    close();
                }
                return exhausted;
            } catch (RuntimeException failure) {
                X match = recovered || !gate.open ? null : stage.match(failure);
                if (match == null) {
                    throw failure;
                }
                Closing.afterFailure(release(), match);
                recovered = true;
                current = stage.recovery.apply(match).open(gate, run);
                return drive();
            }
        }

        @Override
        public void close() {
            Closing.close(release());
        }

        private @Nullable Driver release() {
            Driver open = current;
            current = null;
            return open;
        }
    }

    /** Is shut while the downstream works, and stays so if it fails or wants no more. */
    private static final class Gate<T extends @Nullable Object> extends Sink<T> {
        private final Sink<? super T> downstream;
        boolean open;

        Gate(Sink<? super T> downstream) {
            this.downstream = downstream;
        }

        @Override
        public boolean accept(T element) {
            open = false;
            open = downstream.accept(element);
            return open;
        }
    }
}
