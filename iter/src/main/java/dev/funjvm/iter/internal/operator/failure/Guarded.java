package dev.funjvm.iter.internal.operator.failure;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Watch;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.effect.Failures;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** One run of a stage that ends quietly at a failure of its own, and keeps the failure. */
final class Guarded<T extends @Nullable Object, X extends Exception> implements Stage<T> {
    private final Gate<T> gate;
    private final Class<X> type;
    private @Nullable X caught;

    Guarded(Stage<T> stage, Class<X> type) {
        this.gate = new Gate<T>(stage);
        this.type = type;
    }

    @Nullable
    X caught() {
        return caught;
    }

    @Override
    public Driver open(Sink<? super T> downstream, Run run) {
        return new Driver() {
            private @Nullable Driver driver;

            @Override
            public boolean drive() {
                gate.isOpen = true;
                try {
                    if (driver == null) {
                        driver = gate.open(downstream, run);
                    }
                    if (!driver.drive()) {
                        return false;
                    }
                    close();
                } catch (Exception failure) { // Kotlin throws checked ones undeclared.
                    X match = gate.isOpen ? match(failure) : null;
                    if (match == null) {
                        throw failure;
                    }
                    caught = match;
                    Closing.afterFailure(release(), match);
                }
                return true;
            }

            @Override
            public void close() {
                Closing.close(release());
            }

            private @Nullable Driver release() {
                Driver open = driver;
                driver = null;
                return open;
            }
        };
    }

    /** Returns {@code failure}, or the checked exception that it carries, if that is of the type to recover from. */
    private @Nullable X match(Exception failure) {
        return Failures.isInterrupt(failure) || failure instanceof Watch.Stopped
                ? null
                : Unchecked.match(failure, type).orNull();
    }

    @Override
    public long knownSize() {
        return UNKNOWN;
    }

    @Override
    public long expectedDraws() {
        return gate.expectedDraws();
    }

    @Override
    public int shape() {
        return gate.shape();
    }

    /** Is shut while the downstream works, and stays so if it fails or wants no more. */
    private static final class Gate<T extends @Nullable Object> extends Operator<T, T> {
        boolean isOpen;

        Gate(Stage<T> upstream) {
            super(upstream, null);
        }

        @Override
        protected Sink<T> link(Sink<? super T> downstream, Run run) {
            return new Sink<T>() {
                private static final Exact EXACT = Exact.of(MethodHandles.lookup());

                @Override
                public boolean accept(T element) {
                    isOpen = false;
                    isOpen = EXACT.downstream(downstream).accept(element);
                    return isOpen;
                }
            };
        }
    }
}
