package dev.funjvm.iter.internal.operator.transform;

import dev.funjvm.iter.internal.kernel.Blueprint;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.operator.Backlog;
import java.lang.invoke.MethodHandles;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The consumer that a {@code mapMulti} callback is given. A callback cannot be paused, so its surplus waits here. */
abstract class Outlet<T extends @Nullable Object> implements Consumer<T> {
    final Backlog<T> owed = new Backlog<>();
    boolean paused;

    static <T extends @Nullable Object> Outlet<T> to(Sink<? super T> downstream, Run run) {
        return new Plan<T>().build(downstream, run);
    }

    private static final class Plan<T extends @Nullable Object> extends Blueprint<Sink<? super T>, Outlet<T>> {
        Plan() {
            super(null);
        }

        @Override
        protected Outlet<T> link(Sink<? super T> downstream, Run run) {
            return new Outlet<T>() {
                private static final Exact EXACT = Exact.of(MethodHandles.lookup());

                @Override
                public void accept(T result) {
                    if (paused) {
                        if (run.isResumable()) {
                            owed.add(result);
                        }
                    } else if (!EXACT.downstream(downstream).accept(result)) {
                        paused = true;
                    }
                }
            };
        }
    }
}
