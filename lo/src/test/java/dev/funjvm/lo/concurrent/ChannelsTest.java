package dev.funjvm.lo.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelsTest extends ConcurrentTestBase {
    private final RuntimeException failure = new ArithmeticException("upstream");

    private Channel<Integer> endless() {
        return Channels.from(0, workers, Seq.iterate(0, n -> n + 1));
    }

    private static List<List<Integer>> drained(List<Channel<Integer>> outputs) {
        return outputs.stream().map(output -> output.toSeq().toList()).toList();
    }

    @Test
    void aProducersFailureFollowsItsElements() throws Exception {
        Channel<Integer> channel = Channels.produce(4, workers, out -> {
            out.emit(1);
            throw new LinkageError("broken");
        });
        assertThat(channel.receive()).isEqualTo(Option.some(1));
        assertThatThrownBy(channel::receive).isInstanceOf(LinkageError.class);
    }

    @Test
    void aNullElementFailsTheChannel() {
        assertThatThrownBy(Channels.from(1, Arrays.asList((String) null))::receive)
                .hasMessage("element is null");
    }

    @Test
    void cancellingInterruptsAProducerThatIsBlockedElsewhere() throws Exception {
        CountDownLatch running = new CountDownLatch(1);
        Channel<Integer> channel = Channels.produce(0, workers, out -> {
            running.countDown();
            new CountDownLatch(1).await();
        });
        running.await();
        assertThat(channel.cancel()).isEmpty();
        workers.awaitIdle();
    }

    @Test
    void aFailureAfterCancellingIsReported() throws Exception {
        Channel<Integer> channel = Channels.produce(0, workers, out -> {
            while (out.emit(1)) {}
            throw failure;
        });
        assertThat(channel.toSeq().first()).isEqualTo(Option.some(1));
        assertThat(workers.nextUncaught()).isSameAs(failure);
    }

    @Test
    void aRefusingExecutorIsReportedAndReleasesTheSource() {
        Channel<Integer> source = endless();
        Executor refusing = task -> {
            throw new RejectedExecutionException();
        };
        assertThatThrownBy(() -> Channels.fanOut(source, 2, 0, refusing))
                .isInstanceOf(RejectedExecutionException.class);
        assertThat(source.isClosed()).isTrue();
    }

    @Test
    void fanInKeepsEachSourcesOrder() {
        List<Integer> merged = Channels.fanIn(0, workers, List.of(closedAfter(1, 2, 3), closedAfter(-1, -2)))
                .toSeq()
                .toList();
        assertThat(merged).hasSize(5).containsSubsequence(1, 2, 3).containsSubsequence(-1, -2);
        assertThat(Channels.fanIn(0, List.of()).toSeq().count()).isZero();
    }

    @Test
    void fanInPassesOnAFailureAndReleasesTheOtherSources() throws Exception {
        Channel<Integer> failing = holding();
        Channel<Integer> silent = holding();
        Channel<Integer> merged = Channels.fanIn(0, workers, List.of(endless(), silent, failing));
        failing.closeExceptionally(failure);
        assertThatThrownBy(merged.toSeq()::count).isSameAs(failure);
        workers.awaitIdle();
        assertThat(silent.isClosed()).isTrue();
    }

    @Test
    void leavingEarlyReleasesAWholePipeline() throws Exception {
        Channel<Integer> source = endless();
        List<Channel<Integer>> queues = Channels.dispatch(source, 3, 2, workers, DispatchStrategy.roundRobin());
        assertThat(Channels.fanIn(1, workers, queues).toSeq().take(50).toList())
                .hasSize(50)
                .doesNotHaveDuplicates();
        workers.awaitIdle();
        assertThat(source.isClosed()).isTrue();
    }

    @Test
    void fanOutGoesOnWithoutACancelledOutput() {
        List<Channel<Integer>> outputs = Channels.fanOut(closedAfter(1, 2, 3), 2, 0, workers);
        outputs.get(0).cancel();
        assertThat(drained(outputs)).hasToString("[[], [1, 2, 3]]");
    }

    @Test
    void aFailureReachesEveryOutput() throws Exception {
        Channel<Integer> source = holding(1);
        source.closeExceptionally(failure);
        for (Channel<Integer> output : Channels.<Integer>fanOut(source, 3, 1, workers)) {
            assertThat(output.receive()).isEqualTo(Option.some(1));
            assertThatThrownBy(output::receive).isSameAs(failure);
        }
    }

    @Test
    void shardsByAnyHashCode() {
        Channel<Integer> source = closedAfter(Integer.MIN_VALUE, -1, 0, 3);
        assertThat(drained(Channels.shard(source, 3, 4, workers, n -> n == 0 ? null : n)))
                .hasToString("[[0, 3], [-2147483648], [-1]]");
    }

    @Test
    void strategiesFillTheOutputsAsNamed() {
        assertThat(dispatched(DispatchStrategy.roundRobin())).isEqualTo("[[1, 4], [2], [3]]");
        assertThat(dispatched(DispatchStrategy.first())).isEqualTo("[[1, 2], [3, 4], []]");
        assertThat(dispatched(DispatchStrategy.leastLoaded())).isEqualTo("[[1, 4], [2], [3]]");
        assertThat(dispatched(DispatchStrategy.mostLoaded())).isEqualTo("[[1, 2], [3, 4], []]");
        assertThat(dispatched((element, index, outputs) -> 2 - element % 2)).isEqualTo("[[], [1, 3], [2, 4]]");
    }

    private static String dispatched(DispatchStrategy<Integer> strategy) {
        return drained(Channels.dispatch(closedAfter(1, 2, 3, 4), 3, 2, Runnable::run, strategy))
                .toString();
    }

    @Test
    void randomStrategiesFollowTheirWeights() {
        SplittableRandom random = new SplittableRandom(1);
        assertThat(percentages(DispatchStrategy.random(random))).containsExactly(33, 33, 33);
        assertThat(percentages(DispatchStrategy.weightedRandom(List.of(1, 0, 3), random)))
                .containsExactly(25, 0, 75);
    }

    private static int[] percentages(DispatchStrategy<String> strategy) {
        List<ChannelLoad> idle = Collections.nCopies(3, new ChannelLoad(0, true, false));
        int[] counts = new int[3];
        for (int i = 0; i < 500_000; i++) {
            counts[strategy.choose("job", i, idle)]++;
        }
        return Arrays.stream(counts).map(count -> (count + 2500) / 5000).toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void theDispatcherParksUntilAnyOutputHasRoom(int capacity) {
        List<Runnable> task = new ArrayList<>();
        List<Channel<Integer>> outputs =
                Channels.dispatch(closedAfter(1, 2, 3, 4), 2, capacity, task::add, DispatchStrategy.first());
        workers.start(Executors.callable(task.get(0))).onceBlocked();
        assertThat(outputs.get(1).toSeq().count()).isEqualTo(4 - capacity);
    }

    @Test
    void aBadChoiceFailsTheOutputs() {
        assertThatThrownBy(() -> dispatched((element, index, outputs) -> 3))
                .hasMessage("the strategy must choose from 0 to 2, but chose 3");
        assertThatThrownBy(() -> dispatched(DispatchStrategy.weightedRandom(List.of(1))))
                .hasMessage("there are 1 weights for 3 outputs");
    }

    @Test
    void aBatchCutShortHandsOverWhatItTook() throws Exception {
        var timed = workers.start(() -> Channels.batch(holding(1, 2), 5, millis(100), clock));
        clock.awaitAlarms(1);
        advanceTo(100);
        assertThat(timed.get()).isEqualTo(new Batch<>(List.of(1, 2), Batch.End.TIMEOUT));

        var interrupted = workers.start(() -> Channels.batch(holding(1, 2), 5) + " " + Thread.interrupted());
        interrupted.onceBlocked().thread().interrupt();
        assertThat(interrupted.get()).isEqualTo("Batch[elements=[1, 2], end=INTERRUPTED] true");

        assertThat(Channels.batch(closedAfter(1).receiver(), Integer.MAX_VALUE))
                .isEqualTo(new Batch<>(List.of(1), Batch.End.CLOSED));
    }

    @Test
    void aFailureComesAfterTheBatchItCutShort() {
        Channel<Integer> source = holding(1, 2, 3, 4);
        source.closeExceptionally(failure);
        List<List<Integer>> seen = new ArrayList<>();
        assertThat(Channels.batch(source, 1).end()).isEqualTo(Batch.End.FULL);
        assertThatThrownBy(() -> Channels.batches(source, 2).forEach(seen::add)).isSameAs(failure);
        assertThat(seen).hasToString("[[2, 3], [4]]");
        assertThatThrownBy(() -> Channels.batch(source, 2)).isSameAs(failure);
    }

    @Test
    void aBatchsTimeBeginsWithItsFirstElement() throws Exception {
        Channel<Integer> source = holding();
        var reader = workers.start(() -> Channels.batches(source, 5, millis(100), clock)
                .map(this::stamped)
                .first());
        reader.onceBlocked();
        advanceTo(1000);
        source.send(1);
        clock.awaitAlarms(1);
        advanceTo(1099);
        source.send(2);
        advanceTo(1100);
        assertThat(reader.get()).isEqualTo(Option.some("[1, 2]@1100"));
    }

    @Test
    void splitsWithoutAGivenExecutor() {
        assertThat(Channels.fanOut(closedAfter(1, 2), 2, 2))
                .extracting(output -> output.toSeq().toList())
                .containsExactly(List.of(1, 2), List.of(1, 2));
        assertThat(Channels.dispatch(closedAfter(1, 2), 2, 2, DispatchStrategy.roundRobin()))
                .extracting(output -> output.toSeq().toList())
                .containsExactly(List.of(1), List.of(2));
        assertThat(Channels.shard(closedAfter(1, 2), 2, 2, n -> n))
                .extracting(output -> output.toSeq().toList())
                .containsExactly(List.of(2), List.of(1));
    }

    @Test
    void mostLoadedChoosesTheFullestOutputWithRoom() {
        List<ChannelLoad> loads = List.of(
                new ChannelLoad(1, true, false), new ChannelLoad(2, true, false), new ChannelLoad(3, false, false));
        assertThat(DispatchStrategy.mostLoaded().choose("element", 0, loads)).isEqualTo(1);
    }
}
