package dev.funjvm.iter.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.LongSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.Walk;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.effect.Threads;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A concurrent run stops in the middle of a sequence that never ends, never waits and gives nothing. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WatchTest {
    @SuppressWarnings("ImmutableEnumChecker")
    enum Endless {
        ITERATE(() -> Seq.iterate(0, n -> n + 1)),
        GENERATE(() -> Seq.generate(() -> 1)),
        REPEAT(() -> Seq.repeat(1)),
        CYCLE(() -> Seq.of(1, 2).cycle()),
        RECURSION(Endless::recursion),
        STREAM(() -> Seq.fromStream(Stream.generate(() -> 1))),
        PRODUCER(() -> Seq.produce(out -> Seq.repeat(1).forEachWhile(out::emit))),
        RANGE(() -> LongSeq.range(0, Long.MAX_VALUE).boxed()),
        NESTED(() -> square().flatMap(a -> square().flatMap(b -> square()))),
        WALK(() -> Walk.breadthFirst(1, List::of)),
        RECOVERING(() -> Seq.repeat(1).recover(e -> {
            throw new AssertionError("recovered from a stop", e);
        }));

        private final Supplier<Seq<?>> seq;

        Endless(Supplier<Seq<?>> seq) {
            this.seq = seq;
        }

        private static Seq<Integer> recursion() {
            return Seq.of(1).concat(Seq.defer(Endless::recursion));
        }

        private static Seq<Integer> square() {
            return IntSeq.range(0, 100_000).boxed();
        }
    }

    private final RuntimeException failure = new IllegalStateException("failed");
    private final CountDownLatch spinning = new CountDownLatch(1);
    private final AtomicInteger open = new AtomicInteger();

    private Seq<Integer> silent(Endless endless) {
        return endless.seq
                .get()
                .peek(element -> spinning.countDown())
                .filter(element -> false)
                .map(element -> 0)
                .onStart(open::incrementAndGet)
                .onFinish(open::decrementAndGet);
    }

    private Seq<Integer> failOnceSpinning() {
        Unchecked.runnable(spinning::await).run();
        throw failure;
    }

    @ParameterizedTest
    @EnumSource
    void aFailureStopsAnotherPartOnEitherThread(Endless endless) {
        Thread caller = Thread.currentThread();
        for (boolean callerFails : List.of(true, false)) {
            WatchTest run = new WatchTest();
            Function<Integer, Seq<Integer>> inner = n ->
                    Thread.currentThread().equals(caller) == callerFails ? run.failOnceSpinning() : run.silent(endless);

            assertThatThrownBy(() -> IntSeq.range(0, 2000)
                            .boxed()
                            .parallel(
                                    2,
                                    Threads.executor(),
                                    part -> part.flatMap(inner).count(),
                                    Long::sum))
                    .isSameAs(run.failure)
                    .hasNoSuppressedExceptions();
            assertThat(run.open).hasValue(0);
            assertThat(Thread.interrupted()).isFalse();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFailedCallStopsTheUpstream(Endless endless) {
        assertThatThrownBy(silent(endless).prepend(1).mapConcurrent(2, n -> failOnceSpinning())::count)
                .isSameAs(failure)
                .hasNoSuppressedExceptions();
        assertThat(open).hasValue(0);
    }

    @ParameterizedTest
    @EnumSource
    void anEarlyStopEndsAPrefetch(Endless endless) {
        Seq<Integer> ahead = silent(endless).prepend(1).prefetch(4).peek(Unchecked.consumer(n -> spinning.await()));

        assertThat(ahead.firstOr(0)).isEqualTo(1);
        assertThat(open).hasValue(0);
    }
}
