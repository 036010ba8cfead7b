package dev.funjvm.iter;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The last resort for a loop that breaks. The timeout only turns a hang into a failure. */
@Timeout(60)
@Tag("slow")
class AbandonedCursorTest {
    private final AtomicInteger closes = new AtomicInteger();
    private final CountDownLatch closed = new CountDownLatch(1);

    private Seq<Integer> resource(Runnable onClose) {
        return Seq.using(() -> "", resource -> List.of(1, 2, 3), resource -> onClose.run());
    }

    private static void abandon(Seq<Integer> seq) {
        assertThat(seq.iterator().next()).isEqualTo(1);
    }

    private static void collectUntil(CountDownLatch done) throws InterruptedException {
        do {
            System.gc();
        } while (!done.await(20, TimeUnit.MILLISECONDS));
    }

    /** Returns once the cleaner has dealt with a cursor that was abandoned after everything before this call. */
    private void letTheCleanerWork() throws InterruptedException {
        abandon(resource(closed::countDown));
        collectUntil(closed);
    }

    @Test
    void closesWhatAnAbandonedCursorOpened() throws InterruptedException {
        abandon(resource(() -> {
                    closes.incrementAndGet();
                    closed.countDown();
                })
                .map(n -> n));

        collectUntil(closed);
        assertThat(closes).hasValue(1);
    }

    @Test
    void closesAResourceThatWasOpenedLateInTheRun() throws InterruptedException {
        assertThat(Seq.of(0).concat(resource(closed::countDown)).pull().take(2)).containsExactly(0, 1);

        collectUntil(closed);
    }

    @Test
    void endsTheThreadOfAnAbandonedProducer() throws InterruptedException {
        AtomicReference<Thread> thread = new AtomicReference<>();
        Executor executor = task -> {
            thread.set(new Thread(task));
            thread.get().start();
        };
        abandon(Seq.produce(executor, out -> {
            Seq.iterate(1, n -> n + 1).forEachWhile(out::emit);
            closed.countDown();
        }));

        collectUntil(closed);
        thread.get().join();
    }

    @Test
    void aRunThatIsSlowToStopHoldsUpNoOther() throws InterruptedException {
        CountDownLatch running = new CountDownLatch(1);
        CountDownLatch stopping = new CountDownLatch(1);
        abandon(Seq.of(1, 2).mapConcurrent(2, n -> {
            if (n == 1) {
                running.await();
                return n;
            }
            running.countDown();
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException stop) {
                stopping.countDown();
                closed.await();
            }
            return n;
        }));
        collectUntil(stopping);

        abandon(Seq.<Integer>produce(out -> out.emit(1)).onFinish(closed::countDown));
        collectUntil(closed);
    }

    @Test
    void leavesACursorAloneWhileOnlyItsRestIsHeld() throws InterruptedException {
        Cursor<Integer> cursor = resource(closes::incrementAndGet).pull();
        cursor.next();
        Seq<Integer> rest = cursor.rest();
        WeakReference<Cursor<Integer>> weak = new WeakReference<>(cursor);
        cursor = null;

        letTheCleanerWork();
        assertThat(weak.get()).isNotNull();
        assertThat(closes).hasValue(0);
        assertThat(rest.toList()).containsExactly(2, 3);
    }

    @Test
    void doesNotCloseASecondTime() throws InterruptedException {
        assertThat(resource(closes::incrementAndGet).pull().take(9)).hasSize(3);

        letTheCleanerWork();
        assertThat(closes).hasValue(1);
    }

    @Test
    void reportsAFailureToCloseToTheUncaughtExceptionHandler() throws InterruptedException {
        RuntimeException failure = new IllegalStateException("cannot close");
        Thread.UncaughtExceptionHandler previous = Thread.getDefaultUncaughtExceptionHandler();
        List<Throwable> reported = new CopyOnWriteArrayList<>();
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> {
            reported.add(thrown);
            closed.countDown();
        });
        try {
            abandon(resource(() -> {
                throw failure;
            }));
            collectUntil(closed);
        } finally {
            Thread.setDefaultUncaughtExceptionHandler(previous);
        }
        assertThat(reported).containsExactly(failure);
    }
}
