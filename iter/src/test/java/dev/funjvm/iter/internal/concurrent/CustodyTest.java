package dev.funjvm.iter.internal.concurrent;

import static dev.funjvm.iter.internal.parallel.Collected.inParallel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.Unchecked;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the contract suite's concurrent trial leaves out: other kinds of resource, failures and early stops. */
@Timeout(60)
class CustodyTest {
    enum Step {
        MAP_CONCURRENT,
        PULLED,
        PREFETCH,
        PARALLEL;

        <T> List<T> run(Seq<T> seq, ThrowingFunction<T, T> work) {
            return switch (this) {
                case MAP_CONCURRENT -> seq.mapConcurrent(4, work).toList();
                case PULLED -> seq.mapConcurrent(4, work).pull().take(Integer.MAX_VALUE);
                case PREFETCH -> seq.prefetch(4).map(Unchecked.function(work)).toList();
                // A step with state keeps what comes before it on the caller's thread.
                case PARALLEL -> inParallel(seq.drop(0).map(Unchecked.function(work)), 3);
            };
        }
    }

    private final RuntimeException failure = new IllegalStateException("failed");
    private final AtomicInteger open = new AtomicInteger();
    private final AtomicInteger mostOpen = new AtomicInteger();

    private final class Archive implements AutoCloseable {
        private volatile boolean closed;

        Archive() {
            mostOpen.accumulateAndGet(open.incrementAndGet(), Math::max);
        }

        Archive read() {
            assertThat(closed).as("closed under its reader").isFalse();
            return this;
        }

        @Override
        public void close() {
            closed = true;
            open.decrementAndGet();
        }
    }

    private record Entries(Archive archive, Iterator<Archive> rest) implements Iterator<Archive>, AutoCloseable {
        @Override
        public boolean hasNext() {
            return rest.hasNext();
        }

        @Override
        public Archive next() {
            return rest.next();
        }

        @Override
        public void close() {
            archive.close();
        }
    }

    private Seq<Archive> entries(int count) {
        return Seq.using(Archive::new, archive -> Seq.repeat(archive, count));
    }

    @ParameterizedTest
    @EnumSource
    void eachKindOfResourceOutlastsItsElementsAndIsClosedBeforeTheNextOpens(Step step) {
        List<Function<Archive, Seq<Archive>>> kinds = List.of(
                archive -> Seq.using(() -> archive, same -> Seq.repeat(same, 33)),
                archive -> Seq.repeat(archive, 33).onFinish(archive::close),
                archive -> Seq.fromStream(Seq.repeat(archive, 33).toStream().onClose(archive::close)),
                archive -> IntSeq.fromStream(IntStream.range(0, 33).onClose(archive::close))
                        .mapToObj(n -> archive),
                archive -> Seq.once(new Entries(archive, Seq.repeat(archive, 33).iterator())));
        for (Function<Archive, Seq<Archive>> kind : kinds) {
            Seq<Archive> all = IntSeq.range(0, 40).boxed().flatMap(n -> kind.apply(new Archive()));

            assertThat(step.run(all, Archive::read)).hasSize(40 * 33);
            assertThat(open).hasValue(0);
        }
        assertThat(mostOpen).hasValue(1);
    }

    /** An element from before the step is in flight, so the cursor pauses where the resource ends. */
    @Test
    void aStepThatHoldsElementsBackKeepsThemOverAPauseBetweenResources() {
        Seq<Integer> halves = Seq.of(9, 1).onFinish(() -> {}).concat(List.of(2, 1));
        List<Seq<Integer>> holding = List.of(
                halves.dropLastWhile(n -> n < 5),
                halves.removePrefix(List.of(9, 1, 2)),
                halves.trimSuffix(List.of(1, 2, 1)));
        for (Seq<Integer> seq : holding) {
            assertThat(Seq.once(seq.mapConcurrent(9, CustodyTest::slowly).iterator())
                            .toList())
                    .isEqualTo(seq.toList());
        }
    }

    private static int slowly(int n) throws InterruptedException {
        Thread.sleep(20);
        return n;
    }

    @Test
    void aCursorThatPausesAfterATakeLeavesAtMostOneOverdue() {
        Seq<Archive> all = IntSeq.range(0, 200).boxed().flatMap(n -> entries(9).take(3));

        for (Archive result : all.mapConcurrent(4, Archive::read)) {
            result.read();
        }

        assertThat(mostOpen).hasValueLessThanOrEqualTo(2);
        assertThat(open).hasValue(0);
    }

    @ParameterizedTest
    @EnumSource(names = "PREFETCH", mode = EnumSource.Mode.EXCLUDE)
    void aFailureWaitsForTheOtherWorkersBeforeAnythingIsClosed(Step step) {
        CountDownLatch working = new CountDownLatch(1);
        AtomicInteger calls = new AtomicInteger();
        Seq<Archive> nested = Seq.of(1).flatMap(n -> entries(5000));

        assertThatThrownBy(() -> step.run(nested, archive -> {
                    int call = calls.incrementAndGet();
                    if (call == 3000) {
                        try {
                            working.countDown();
                            new CountDownLatch(1).await();
                        } finally {
                            archive.read();
                        }
                    } else if (call == 3001) {
                        working.await();
                        throw failure;
                    }
                    return archive;
                }))
                .isSameAs(failure)
                .hasNoSuppressedExceptions();
        assertThat(open).hasValue(0);
    }

    @ParameterizedTest
    @EnumSource
    void theElementsBeforeAFailureOfTheSourceFindItOpen(Step step) {
        Seq<Archive> failing =
                Seq.using(Archive::new, archive -> Seq.repeat(archive, 2000).concat(Seq.failing(failure)));

        assertThatThrownBy(() -> step.run(failing, Archive::read))
                .isSameAs(failure)
                .hasNoSuppressedExceptions();
        assertThat(step.run(failing.recover(e -> entries(1)), Archive::read)).hasSize(2001);
        assertThat(open).hasValue(0);
    }

    @Test
    void aFailureOfTheSourceStillInterruptsTheCalls() {
        Blocker blocker = new Blocker();
        Seq<Archive> failing = Seq.using(
                Archive::new,
                archive -> Seq.of(archive).concat(Seq.defer(() -> Seq.failing(blocker.onceBlocked(failure)))));

        assertThatThrownBy(failing.mapConcurrent(2, archive -> blocker.block())::count)
                .isSameAs(failure);
        assertThat(open).hasValue(0);
    }

    @ParameterizedTest
    @EnumSource
    void anEarlierRecoverNeverSeesAFailureOfTheWork(Step step) {
        List<Exception> recovered = new ArrayList<>();
        for (Seq<Archive> source : List.of(entries(2001), entries(3000).take(2001))) {
            AtomicInteger calls = new AtomicInteger();
            Seq<Archive> guarded = source.recover(e -> entries(recovered.add(e) ? 1 : 0));

            assertThatThrownBy(() -> step.run(guarded, archive -> {
                        if (calls.incrementAndGet() == 2001) {
                            throw failure;
                        }
                        return archive;
                    }))
                    .isSameAs(failure)
                    .hasNoSuppressedExceptions();
        }
        assertThat(recovered).isEmpty();
        assertThat(open).hasValue(0);
    }

    @ParameterizedTest
    @EnumSource
    void theWorkMayTakeTheLockOfItsSourceWhichIsClosedUnderIt(Step step) {
        ReentrantLock lock = new ReentrantLock();
        Seq<Archive> locked = entries(3000)
                .onFinish(() -> assertThat(lock.isHeldByCurrentThread()).isTrue())
                .take(2000)
                .concat(entries(5))
                .withLock(lock);

        assertThat(step.run(locked, archive -> {
                    assertThat(lock.isHeldByCurrentThread()).isFalse();
                    lock.lock();
                    try {
                        return archive.read();
                    } finally {
                        lock.unlock();
                    }
                }))
                .hasSize(2005);
    }

    @Test
    void aResourceThatGaveNothingHoldsNobodyUp() {
        CyclicBarrier allFour = new CyclicBarrier(4);
        Seq<Integer> sparse =
                Seq.of(1, 2, 3, 4).flatMap(n -> entries(0).map(none -> 0).append(n));

        assertThat(sparse.mapConcurrent(4, n -> allFour.await()).count()).isEqualTo(4);
    }
}
