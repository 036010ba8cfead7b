package dev.funjvm.lo.internal.pacing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.lo.concurrent.ConcurrentTestBase;
import dev.funjvm.mo.effect.Failures;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class CallbackQueueTest extends ConcurrentTestBase {
    private final List<String> log = new CopyOnWriteArrayList<>();
    private final CallbackQueue queue = new CallbackQueue(Failures::report);

    @Test
    void theFirstErrorIsThrownOnceEveryCallbackHasRun() {
        Error first = new LinkageError("first");
        Error second = new LinkageError("second");
        queue.add(Key.of("a"), () -> {
            throw first;
        });
        queue.add(Key.of("b"), () -> {
            throw second;
        });
        queue.add(Key.of("c"), () -> log.add("c"));

        assertThatThrownBy(queue::drain).isSameAs(first).hasSuppressedException(second);
        assertThat(log).containsExactly("c");
    }

    @Test
    void aFailingHandlerIsReportedWithTheFailureItWasGiven() throws Exception {
        RuntimeException failure = new ArithmeticException("callback");
        RuntimeException fromHandler = new IllegalStateException("handler");
        CallbackQueue failing = new CallbackQueue(exception -> {
            throw fromHandler;
        });
        failing.add(Key.of("a"), () -> {
            throw failure;
        });

        workers.execute(failing::drain);
        assertThat(workers.nextUncaught()).isSameAs(fromHandler).hasSuppressedException(failure);
    }

    @Test
    void discardsOnlyTheCallbacksOfTheKey() {
        List.of("a", "b", "a").forEach(key -> queue.add(Key.of(key), () -> log.add(key)));

        assertThat(queue.discard(Key.of("a")::equals)).isTrue();
        assertThat(queue.discard(Key.of("a")::equals)).isFalse();
        queue.drain();
        assertThat(log).containsExactly("b");
    }

    @Test
    void waitsForAQueuedCallbackOfTheKeyButNotForOtherKeys() throws Exception {
        Semaphore gate = new Semaphore(0);
        queue.add(Key.of("running"), gate::acquireUninterruptibly);
        queue.add(Key.of("queued"), () -> log.add("queued"));
        workers.start(Executors.callable(queue::drain)).onceBlocked();

        queue.awaitDone(Key.of("other")::equals);
        var waiter = workers.start(() -> {
                    queue.awaitDone(Key.of("queued")::equals);
                    return List.copyOf(log);
                })
                .onceBlocked();
        gate.release();
        assertThat(waiter.get()).containsExactly("queued");
    }
}
