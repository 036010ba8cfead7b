package dev.funjvm.iter.internal.kernel;

import dev.funjvm.mo.effect.Threads;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.time.Duration;
import java.util.function.Function;

/** Closes a pulled run once this object is unreachable. Whoever pulls holds it, and so abandons both together. */
public abstract class LastResort {
    private static final Function<Puller<?>, LastResort> FACTORY = factory();

    private LastResort() {}

    public static LastResort guarding(Puller<?> puller) {
        return FACTORY.apply(puller);
    }

    /** Holds the closing off until here, even if the JIT has seen that nothing reads the holder again. */
    public abstract void keepAlive();

    /** Stops watching a run that has been closed. */
    public abstract void dismiss();

    private static Function<Puller<?>, LastResort> factory() {
        try {
            Cleaner cleaner = Cleaner.create();
            return puller -> new Cleaned(cleaner, puller);
        } catch (LinkageError beforeAndroid13) {
            return Finalized::new;
        }
    }

    /** Closing runs the user's code and may wait, so it gets a thread other than the collector's. */
    private static void close(Puller<?> puller) {
        if (puller.holdsResource()) {
            Threads.schedule(Duration.ZERO, puller::close);
        }
    }

    private static final class Cleaned extends LastResort {
        private final Cleaner.Cleanable registration;

        Cleaned(Cleaner cleaner, Puller<?> puller) {
            registration = cleaner.register(this, () -> close(puller));
        }

        @Override
        @SuppressWarnings("ReachabilityFenceUsage") // The caller has the finally block.
        public void keepAlive() {
            Reference.reachabilityFence(this);
        }

        @Override
        public void dismiss() {
            registration.clean();
        }
    }

    /** An object stays alive up to a lock on it, if its finalizer takes that lock too (JLS 12.6.1). */
    private static final class Finalized extends LastResort {
        private final Puller<?> puller;

        Finalized(Puller<?> puller) {
            this.puller = puller;
        }

        @Override
        public synchronized void keepAlive() {}

        @Override
        public void dismiss() {}

        @Override
        @SuppressWarnings({"deprecation", "removal", "Finalize"}) // Used only where there is no Cleaner.
        protected synchronized void finalize() {
            close(puller);
        }
    }
}
