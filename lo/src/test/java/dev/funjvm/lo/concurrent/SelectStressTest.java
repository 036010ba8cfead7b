package dev.funjvm.lo.concurrent;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.mo.Option;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Selects on both sides, with timeouts, interrupts and withdrawals landing anywhere. */
@Tag("slow")
class SelectStressTest extends ConcurrentTestBase {
    private static final int EACH = 5_000;
    private static final int SENDERS = 2;
    private static final Duration BRIEF = Duration.ofNanos(2_000);

    private final AtomicIntegerArray arrivals = new AtomicIntegerArray(SENDERS * EACH);
    private final AtomicInteger missing = new AtomicInteger(SENDERS * EACH);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 16})
    void everyElementArrivesOnce(int capacity) throws Exception {
        Channel<Integer> a = Channel.bounded(capacity);
        Channel<Integer> b = Channel.bounded(capacity);
        Select<Boolean> receive =
                Select.<Boolean>create().onReceive(b, this::arrived).onReceive(a, this::arrived);
        List<Workers.Job<Boolean>> jobs = List.of(
                workers.start(() -> sendAll(0, a, b)),
                workers.start(() -> sendAll(EACH, b, a)),
                workers.start(() -> awaitAll(receive.onTimeout(BRIEF, () -> false))),
                workers.start(() -> startAndWithdraw(receive)));
        for (int turn = 0;
                missing.get() > 0 && jobs.stream().anyMatch(job -> !job.result().isDone());
                turn++) {
            jobs.get(turn % jobs.size()).thread().interrupt();
            LockSupport.parkNanos(100_000);
        }
        for (Workers.Job<Boolean> job : jobs) {
            job.get();
        }
        assertThat(IntStream.range(0, arrivals.length()).map(arrivals::get).distinct())
                .containsExactly(1);
        assertThat(a.size() + b.size()).isZero();
    }

    private boolean arrived(Option<Integer> element) {
        arrivals.incrementAndGet(element.orElseThrow());
        missing.decrementAndGet();
        return true;
    }

    private static boolean sendAll(int first, Channel<Integer> one, Channel<Integer> other) {
        for (int next = first; next < first + EACH; ) {
            Select<Boolean> send =
                    Select.<Boolean>create().onSend(one, next, () -> true).onSend(other, next, () -> true);
            if (happens(next % 2 == 0 ? send : send.onTimeout(BRIEF, () -> false))) {
                next++;
            }
        }
        return true;
    }

    private boolean awaitAll(Select<Boolean> receive) {
        while (missing.get() > 0) {
            happens(receive);
        }
        return true;
    }

    private boolean startAndWithdraw(Select<Boolean> receive) {
        for (int turn = 0; missing.get() > 0; turn++) {
            AtomicBoolean isReady = new AtomicBoolean();
            SelectRun<Boolean> run = receive.start(ready -> isReady.set(true));
            Thread.interrupted();
            LockSupport.parkNanos(1_000);
            if (turn % 2 == 0 && isReady.get()) {
                run.result();
            } else {
                assertThat(run.withdraw()).isTrue();
            }
        }
        return true;
    }

    @CanIgnoreReturnValue
    private static boolean happens(Select<Boolean> select) {
        try {
            return select.await();
        } catch (InterruptedException withdrawn) {
            return false;
        }
    }
}
