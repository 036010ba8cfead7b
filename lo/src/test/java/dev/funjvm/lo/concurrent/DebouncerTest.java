package dev.funjvm.lo.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class DebouncerTest extends ConcurrentTestBase {
    private final List<String> log = new CopyOnWriteArrayList<>();
    private final Debouncer.Builder builder = Debouncer.builder(millis(100)).clock(clock);
    private Debouncer<String> debouncer = builder.build(value -> log.add(stamped(value)));

    private void submitAt(long time, String value) {
        advanceTo(time);
        debouncer.submit(value);
    }

    @Test
    void anActionMaySubmitAgain() {
        debouncer = builder.build(value -> {
            log.add(stamped(value));
            if (log.size() == 1) {
                debouncer.submit("again");
            }
        });
        submitAt(0, "a");
        submitAt(50, "b");
        submitAt(260, "c");
        advanceTo(300);
        assertThat(debouncer.cancel()).isTrue();
        assertThat(clock.pendingAlarms()).isZero();
        advanceTo(1000);
        assertThat(log).containsExactly("b@150", "again@250");
    }

    @Test
    void keysHaveTheirOwnCountsAndLongestWaits() {
        debouncer = builder.maxWait(millis(150))
                .buildCountingBy(value -> value.charAt(0), (value, count) -> log.add(stamped(value + "x" + count)));
        submitAt(0, "a1");
        submitAt(10, "b1");
        submitAt(20, "c1");
        submitAt(90, "a2");
        assertThat(debouncer.cancel("c")).isTrue();
        submitAt(140, "a3");
        submitAt(160, "a4");
        advanceTo(1000);
        assertThat(log).containsExactly("b1x1@110", "a3x3@150", "a4x1@260");
    }

    @Test
    void aFailingActionIsReportedAndTheNextRuns() throws Exception {
        debouncer = builder.buildBy(value -> value, value -> log.add("#" + Integer.parseInt(value)));
        List.of("x", "1").forEach(debouncer::submit);
        workers.execute(debouncer::close);
        assertThat(workers.nextUncaught()).isInstanceOf(NumberFormatException.class);
        workers.awaitIdle();
        assertThat(log).containsExactly("#1");
        assertThatIllegalStateException().isThrownBy(() -> debouncer.submit("2"));
    }

    @Test
    void flushingFromAnActionDoesNotOverlapIt() {
        debouncer = builder.build(value -> {
            if (value.equals("outer")) {
                debouncer.submit("inner");
                debouncer.flush();
            }
            log.add(value);
        });
        debouncer.submit("outer");
        debouncer.flush();
        assertThat(log).containsExactly("outer", "inner");
    }

    @Test
    void cancelWaitsForTheRunningActionAndDropsTheQueuedOnes() throws Exception {
        Semaphore gate = new Semaphore(0);
        debouncer = builder.buildBy(value -> value, value -> {
            gate.acquireUninterruptibly();
            log.add(value);
        });
        List.of("running", "queued").forEach(debouncer::submit);
        workers.start(Executors.callable(() -> advanceTo(100))).onceBlocked();
        var canceller = workers.start(() -> debouncer.cancel() + " " + log).onceBlocked();
        gate.release(2);
        assertThat(canceller.get()).isEqualTo("true [running]");
        workers.awaitIdle();
        assertThat(log).containsExactly("running");
    }

    @Test
    void cancelTellsWhetherAnythingWasWaiting() {
        debouncer = builder.buildBy(value -> value, log::add);
        assertThat(debouncer.cancel()).isFalse();
        debouncer.submit("a");
        assertThat(debouncer.cancel("b")).isFalse();
        advanceTo(100);
        assertThat(debouncer.cancel("a")).isFalse();
        assertThat(log).containsExactly("a");
    }

    @Test
    void flushAndCloseWaitForAnActionOnAnotherThread() throws Exception {
        Semaphore gate = new Semaphore(0);
        debouncer = builder.build(value -> gate.acquireUninterruptibly());
        debouncer.submit("a");
        workers.start(Executors.callable(() -> advanceTo(100))).onceBlocked();

        var flusher = workers.start(Executors.callable(debouncer::flush)).onceBlocked();
        var closer = workers.start(Executors.callable(debouncer::close)).onceBlocked();
        assertThat(flusher.result()).isNotDone();
        assertThat(closer.result()).isNotDone();
        gate.release();
        flusher.get();
        closer.get();
    }

    @Test
    void resetPostponesTheWaitingValue() {
        submitAt(0, "a");
        advanceTo(60);
        debouncer.reset();
        advanceTo(1000);
        assertThat(log).containsExactly("a@160");
    }

    @Test
    void keysThatChangeWhilePendingAreStillDelivered() {
        Debouncer<List<Integer>> byContent = builder.buildBy(list -> list, list -> log.add(list.toString()));
        // Two keys with the same hash code, which then become equal.
        List<List<Integer>> keys = List.of(new ArrayList<>(List.of(0, 31)), new ArrayList<>(List.of(1, 0)));
        keys.forEach(byContent::submit);
        keys.forEach(List::clear);
        advanceTo(100);
        assertThat(log).containsExactly("[]", "[]");
        assertThat(clock.pendingAlarms()).isZero();
    }

    @Test
    void anInterruptEndsEachWaitForAnActionThatNeedsTheCallersLock() throws Exception {
        Semaphore callersLock = new Semaphore(0);
        debouncer = builder.build(value -> callersLock.acquireUninterruptibly());
        debouncer.submit("a");
        workers.start(Executors.callable(() -> advanceTo(100))).onceBlocked();
        for (Runnable waiting :
                List.<Runnable>of(debouncer::cancel, () -> debouncer.cancel("a"), debouncer::flush, debouncer::close)) {
            var caller = workers.start(() -> {
                waiting.run();
                return Thread.interrupted();
            });
            caller.onceBlocked().thread().interrupt();
            assertThat(caller.get()).isTrue();
        }
        callersLock.release();
    }

    @Test
    void closeDeliversWithTheInterruptFlagPutAside() {
        debouncer = builder.build(
                value -> log.add(value + " " + Thread.currentThread().isInterrupted()));
        debouncer.submit("a");
        Thread.currentThread().interrupt();
        debouncer.close();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(log).containsExactly("a false");
    }
}
