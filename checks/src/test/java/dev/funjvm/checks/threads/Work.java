package dev.funjvm.checks.threads;

import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.effect.Failures;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.SocketException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;

/** The user's code in a trial. Its first call behaves as told, and then cleans up in a way that blocks. */
final class Work implements ThrowingSupplier<Integer> {
    enum Behaviour {
        RETURNS,
        FAILS,
        /** Answers an interrupt as a pipe does, with the flag clear. */
        BLOCKS,
        /** Answers an interrupt as a socket does, with an ordinary exception and the flag set. */
        BLOCKS_LIKE_A_SOCKET,
        BLOCKS_AND_FAILS_TO_CLEAN_UP
    }

    static final String FAILURE = "the work's own failure";

    final RuntimeException failure = new IllegalStateException(FAILURE);
    final Set<Thread> threads = ConcurrentHashMap.newKeySet();
    final AtomicInteger calls = new AtomicInteger();
    final AtomicBoolean cleanedUp = new AtomicBoolean();
    final AtomicBoolean ended = new AtomicBoolean();
    final AtomicBoolean released = new AtomicBoolean();
    private final Behaviour behaviour;
    private final Function<Supplier<Integer>, Integer> watch;

    Work(Behaviour behaviour, Function<Supplier<Integer>, Integer> watch) {
        this.behaviour = behaviour;
        this.watch = watch;
    }

    boolean blocks() {
        return behaviour != Behaviour.RETURNS && behaviour != Behaviour.FAILS;
    }

    boolean hasStarted() {
        return calls.get() > 0;
    }

    @Override
    public Integer get() {
        return watch.apply(this::call);
    }

    private Integer call() {
        threads.add(Thread.currentThread());
        if (calls.incrementAndGet() > 1 && behaviour != Behaviour.FAILS) {
            return 1;
        }
        Resource resource = this::cleanUp;
        try (resource) {
            return act();
        } finally {
            ended.set(true);
        }
    }

    private Integer act() {
        if (behaviour == Behaviour.FAILS) {
            throw failure;
        }
        while (blocks() && !released.get()) {
            if (behaviour == Behaviour.BLOCKS_LIKE_A_SOCKET
                    && Thread.currentThread().isInterrupted()) {
                throw new UncheckedIOException(new SocketException("Closed by interrupt"));
            }
            if (behaviour != Behaviour.BLOCKS_LIKE_A_SOCKET && Thread.interrupted()) {
                throw Unchecked.wrap(new InterruptedIOException());
            }
            LockSupport.parkNanos(2_000_000);
        }
        return 1;
    }

    private void cleanUp() {
        Failures.cleanUp(() -> {
                    Thread.sleep(1);
                    cleanedUp.set(true);
                    if (behaviour == Behaviour.BLOCKS_AND_FAILS_TO_CLEAN_UP) {
                        throw failure;
                    }
                })
                .orElseThrow();
    }

    private interface Resource extends AutoCloseable {
        @Override
        void close();
    }
}
