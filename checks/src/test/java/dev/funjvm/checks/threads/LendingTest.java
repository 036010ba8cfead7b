package dev.funjvm.checks.threads;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.Cursor;
import dev.funjvm.iter.Seq;
import dev.funjvm.lo.concurrent.Channel;
import dev.funjvm.lo.concurrent.Channels;
import dev.funjvm.lo.concurrent.Parallel;
import dev.funjvm.lo.concurrent.RateLimiter;
import dev.funjvm.lo.concurrent.Select;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.TaskScope;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Work that waits for its own full executor finishes, and the pools check on closing that it kept their bounds. */
@ParameterizedClass
@ValueSource(booleans = {false, true})
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LendingTest {
    private static final Duration DAY = Duration.ofDays(1);
    private static final List<Integer> THREE = List.of(1, 2, 3);

    @AutoClose
    private final SmallPool one;

    @AutoClose
    private final SmallPool two;

    LendingTest(boolean isWrapped) {
        one = new SmallPool(1, isWrapped);
        two = new SmallPool(2, isWrapped);
    }

    @Test
    void aParallelMapNestsInItself() {
        Executor pool = two.executor;
        assertThat(Parallel.map(THREE, 3, pool, m -> Parallel.map(THREE, 3, pool, n -> two.work(m * n))))
                .containsExactly(THREE, List.of(2, 4, 6), List.of(3, 6, 9));
    }

    @Test
    void aTaskJoinsAnotherWithOrWithoutATimeout() {
        assertThat(onOne(() -> queued(1).join()
                        + queued(2).join(DAY)
                        + queued(4).timeout(DAY).join()))
                .isEqualTo(7);
    }

    @Test
    void aTaskJoinsOthersThroughWorkersElsewhere() {
        assertThat(onOne(() -> Parallel.times(8, 8, n -> queued(n).join()))).containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
    }

    @Test
    void manyWorkersShareTheFewPlaces() {
        assertThat(Promise.of(two.executor, () -> Parallel.times(40, 40, two.executor, two::work))
                        .join())
                .hasSize(40)
                .isSorted();
    }

    @Test
    void twoPoolsWhoseTasksWaitForEachOthersQueuesGoOn() {
        CountDownLatch allTaken = new CountDownLatch(3);
        List<Promise<Integer>> tasks = Seq.of(one, two, two)
                .map(own -> Promise.of(own.executor, () -> {
                    allTaken.countDown();
                    allTaken.await();
                    SmallPool other = own.equals(one) ? two : one;
                    return Promise.of(other.executor, () -> other.work(1)).join();
                }))
                .toList();
        assertThat(Promise.all(tasks).join()).containsExactly(1, 1, 1);
    }

    @Test
    void workThatAWaitDoesNotNeedWaitsItsTurn() {
        AtomicInteger balance = new AtomicInteger(100);
        Promise<Integer> deposit = onOne(() -> {
            Promise<Integer> queued = Promise.of(
                    () -> Promise.of(one.executor, () -> balance.addAndGet(50)).join());
            int read = balance.get();
            Promise.create(resolver -> {}).joinCatching(Duration.ofMillis(100));
            balance.set(read - 1);
            return queued;
        });
        assertThat(deposit.join()).isEqualTo(149);
    }

    @Test
    void aTimedJoinNeverGoesOnBesideItsBorrower() {
        onOne(() -> {
            CountDownLatch begun = new CountDownLatch(1);
            Promise<Object> slow = Promise.of(
                    one.executor,
                    () -> one.gauge.during(() -> {
                        begun.countDown();
                        return new CompletableFuture<>()
                                .completeOnTimeout(1, 50, MILLISECONDS)
                                .join();
                    }));
            while (begun.getCount() > 0) {
                slow.joinCatching(Duration.ofMillis(10));
            }
            return one.work(0);
        });
        assertThat(one.gauge.peak()).isOne();
    }

    @Test
    void timedJoinsKeepALimit() {
        AtomicInteger done = new AtomicInteger();
        TaskScope.options()
                .limit(1)
                .run(scope -> scope.fork(() -> {
                    for (int i = 0; i < 10; i++) {
                        scope.fork(() -> one.work(done.incrementAndGet())).joinCatching(Duration.ofNanos(50_000));
                        one.work(0);
                    }
                    return 0;
                }));
        assertThat(done).hasValue(10);
    }

    @Test
    void aBorrowerSeesTheLendersContext() {
        ThreadLocal<String> tenant = new ThreadLocal<>();
        Executor wrapper = task -> one.executor.execute(() -> {
            tenant.set("acme");
            task.run();
            tenant.remove();
        });
        assertThat(Promise.of(wrapper, () -> Parallel.times(2, 2, wrapper, n -> tenant.get()))
                        .join())
                .containsExactly("acme", "acme");
    }

    @Test
    void anotherCallersTaskFinishesWithoutTheLendersContext() {
        ThreadLocal<String> tenant = new InheritableThreadLocal<>();
        assertThat(onOne(() -> {
                    CompletableFuture<Promise<String>> theirs =
                            startedByAnotherCaller(one.executor, () -> one.work(String.valueOf(tenant.get())));
                    tenant.set("acme");
                    return theirs.join().join();
                }))
                .isEqualTo("null");
    }

    @Test
    void anotherCallersTaskKeepsItsWrapperWhileThePoolIsOnlyBusy() {
        ThreadLocal<String> tenant = new ThreadLocal<>();
        Executor wrapper = task -> two.executor.execute(() -> {
            tenant.set("acme");
            task.run();
            tenant.remove();
        });
        CompletableFuture<Integer> gaveUp = new CompletableFuture<>();
        CountDownLatch isBusy = new CountDownLatch(1);
        Promise<Integer> busy = Promise.of(wrapper, () -> {
            isBusy.countDown();
            return gaveUp.join();
        });
        Promise<String> seen = Promise.of(wrapper, () -> {
            isBusy.await();
            Promise<String> theirs =
                    startedByAnotherCaller(wrapper, tenant::get).join();
            theirs.joinCatching(Duration.ofMillis(2_200));
            gaveUp.complete(0);
            return theirs.join();
        });
        assertThat(seen.zip(busy, (name, unused) -> name).join()).isEqualTo("acme");
    }

    @Test
    void aPipelineOnOneThreadMayBePulledByAnyOther() {
        Seq<Integer> pipeline = Seq.iterate(0, n -> one.work(n + 1))
                .prefetch(4, one.executor)
                .mapConcurrent(1, one.executor, one::work);
        try (Cursor<Integer> cursor = pipeline.pull()) {
            assertThat(cursor.next()).isZero();
            assertThat(CompletableFuture.supplyAsync(cursor::next, task -> new Thread(task).start())
                            .join())
                    .isOne();
            assertThat(onOne(cursor::next)).isEqualTo(2);
        }
    }

    @Test
    void twoPulledGeneratorsShareOneThread() {
        Seq<Integer> generator =
                Seq.produce(one.executor, out -> Seq.from(THREE).map(one::work).forEachWhile(out::emit));
        try (Cursor<Integer> left = generator.pull();
                Cursor<Integer> right = generator.pull()) {
            THREE.forEach(n -> assertThat(left.next()).isEqualTo(right.next()).isEqualTo(n));
        }
    }

    @Test
    void anEndlessSourceStarvesNoOtherOfAFanIn() {
        for (Executor ofSources : List.of(one.executor, two.executor)) {
            Channel<Integer> endless = Channels.from(0, ofSources, Seq.generate(() -> 0));
            Channel<Integer> few = Channels.from(0, ofSources, THREE);
            assertThat(Channels.fanIn(0, one.executor, List.of(endless, few))
                            .toSeq()
                            .filter(n -> n > 0)
                            .take(3)
                            .toList())
                    .isEqualTo(THREE);
        }
    }

    @Test
    void aSelectAndATimedReceiveLendToTheTaskThatFillsTheirChannel() {
        assertThat(onOne(() -> Select.<Option<Integer>>create()
                        .onReceive(Channels.from(0, one.executor, List.of(1)), next -> next)
                        .await()))
                .isEqualTo(Option.some(1));
        assertThat(onOne(() -> Channels.from(0, one.executor, List.of(2))
                        .tryReceive(DAY)
                        .toOption()))
                .isEqualTo(Option.some(2));
    }

    @Test
    void aSenderLendsToTheTaskThatDrainsItsChannel() {
        assertThat(onOne(() -> {
                    Channel<Integer> input = Channel.bounded(0);
                    Channel<Integer> output =
                            Channels.fanOut(input, 1, 3, one.executor).get(0);
                    input.sendAll(THREE);
                    input.close();
                    return output.toSeq().toList();
                }))
                .isEqualTo(THREE);
    }

    @Test
    void aProducerThatWaitsForAPermitLendsToWhatItsConsumerNeeds() {
        RateLimiter limiter = RateLimiter.of(1, DAY);
        Seq<Integer> paced = Seq.produce(out -> {
            do {
                limiter.acquire();
            } while (out.emit(1));
        });
        assertThat(paced.prefetch(4, one.executor)
                        .mapConcurrent(1, one.executor, one::work)
                        .first())
                .isEqualTo(Option.some(1));
    }

    @Test
    void aBorrowerThatJoinsItsLenderFailsWithTheCause() {
        CompletableFuture<Promise<Integer>> lender = new CompletableFuture<>();
        lender.complete(Promise.of(
                one.executor,
                () -> Promise.of(one.executor, () -> lender.join().join()).join()));
        assertThatThrownBy(lender.join()::join).hasMessageContaining("give the executor more threads");
    }

    private static <T> CompletableFuture<Promise<T>> startedByAnotherCaller(Executor pool, ThrowingSupplier<T> task) {
        return CompletableFuture.supplyAsync(() -> Promise.of(pool, task), caller -> new Thread(caller).start());
    }

    private Promise<Integer> queued(int value) {
        return Promise.of(one.executor, () -> one.work(value));
    }

    private <T> T onOne(ThrowingSupplier<T> task) {
        return Promise.of(one.executor, () -> one.work(task.get())).join();
    }
}
