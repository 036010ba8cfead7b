package dev.funjvm.mo.internal.waiting;

import static java.util.Objects.requireNonNull;

import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.internal.DefaultThreads;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Keeps lo 0.2.0 working on this mo. The tasks that fill its channels park where no wait of ours sees it, so they could
 * neither lend a place nor give one back. Each therefore counts as waiting all the time, and a deputy lends for it. That
 * can exceed the bound, which that release never kept.
 */
public final class BlindProducer {
    private static final String CLASS_PREFIX = "dev.funjvm.lo.internal.pump.Pump$$Lambda";

    private BlindProducer() {}

    /** Returns {@code work}, with a deputy if it is such a task. */
    public static <T extends @Nullable Object> ThrowingSupplier<T> assisted(ThrowingSupplier<T> work) {
        if (!work.getClass().getName().startsWith(CLASS_PREFIX)) {
            return work;
        }
        return () -> {
            Frame producer = requireNonNull(Frame.current());
            Waiters deputies = new Waiters();
            AtomicBoolean ended = new AtomicBoolean();
            for (Claim claim : producer.claimsOnThread(own -> own.frame.equals(producer))) {
                Frame deputy = new Frame(producer.role, producer.consumers);
                new Claim(claim.bound, deputy, () -> {}).admit();
                claim.release();
                DefaultThreads.EXECUTOR.execute(
                        () -> deputy.run(() -> deputies.awaitUninterruptibly(ended::get, List.of())));
            }
            try {
                return work.get();
            } finally {
                ended.set(true);
                deputies.wake();
            }
        };
    }
}
