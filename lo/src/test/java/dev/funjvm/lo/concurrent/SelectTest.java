package dev.funjvm.lo.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.lo.internal.channel.ChannelCore;
import dev.funjvm.lo.internal.channel.WaitLine;
import dev.funjvm.mo.Option;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SelectTest extends ConcurrentTestBase {
    private final Channel<Integer> a = Channel.bounded(0);
    private final Channel<Integer> b = Channel.bounded(0);
    private final Select<String> none = Select.create();
    private final Select<String> either = none.onReceive(a, n -> "a " + n).onReceive(b, n -> "b " + n);

    /** A clock at 0 that runs {@code onWait} when a select, standing in line by then, asks it for an alarm. */
    private static AlarmClock onceInLine(Runnable onWait) {
        return new AlarmClock() {
            @Override
            public long nanoTime() {
                return 0;
            }

            @Override
            public Alarm scheduleAt(long nanoTime, Runnable task) {
                onWait.run();
                return () -> true;
            }
        };
    }

    @Test
    void onlyOneCaseHappens() throws Exception {
        var selecting = workers.start(either::await).onceBlocked();
        assertThat(b.trySend(1)).isEqualTo(SendOutcome.SENT);
        assertThat(a.trySend(2)).isEqualTo(SendOutcome.FULL);
        assertThat(selecting.get()).isEqualTo("b Some(1)");
    }

    @Test
    void aBlockedSendTakesTheRoomThatAReceiverMakes() throws Exception {
        Channel<Integer> full = Channel.bounded(1);
        full.send(1);
        var selecting = workers.start(either.onSend(full.sender(), 2, () -> "sent")::await)
                .onceBlocked();
        assertThat(full.receive()).isEqualTo(Option.some(1));
        assertThat(selecting.get()).isEqualTo("sent");
        assertThat(full.cancel()).containsExactly(2);
    }

    @Test
    void twoSelectsMeetAtCapacityZeroThroughViews() throws Exception {
        var sending = workers.start(none.onSend(a.sender(), 1, () -> "sent").onReceive(b, n -> "b")::await)
                .onceBlocked();
        assertThat(none.onReceive(a.receiver(), n -> "a " + n).await()).isEqualTo("a Some(1)");
        assertThat(sending.get()).isEqualTo("sent");
    }

    @Test
    void aSelectDoesNotMeetItself() throws Exception {
        Select<String> both = none.onSend(a, 1, () -> "sent").onReceive(a, n -> "got " + n);
        assertThat(both.nowOr(() -> "alone")).isEqualTo("alone");
        var first = workers.start(both::await).onceBlocked();
        assertThat(List.of(both.await(), first.get())).containsExactlyInAnyOrder("sent", "got Some(1)");
    }

    @Test
    void selectsAndPlainReceiversAreServedInOrder() throws Exception {
        var first = workers.start(either::await).onceBlocked();
        var second = workers.start(a::receive).onceBlocked();
        var third = workers.start(either::await).onceBlocked();
        a.sendAll(List.of(1, 2, 3));
        assertThat(List.of(first.get(), second.get(), third.get())).hasToString("[a Some(1), Some(2), a Some(3)]");
    }

    @Test
    void readyCasesHaveEqualChancesWhateverLiesBetweenThem() throws Exception {
        Select<Integer> select = Select.<Integer>create()
                .onReceive(a, n -> -1)
                .onReceive(b, n -> -1)
                .onReceive(closedAfter(), n -> 0)
                .onReceive(closedAfter(), n -> 1)
                .onSend(Channel.unbounded(), "x", () -> 2)
                .random(new SplittableRandom(1));
        int[] counts = new int[3];
        for (int i = 0; i < 30_000; i++) {
            counts[select.await()]++;
        }
        assertThat(Arrays.stream(counts)).allSatisfy(count -> assertThat(count).isBetween(9700, 10_300));
    }

    @Test
    void theSameSeedMakesTheSameChoices() {
        Select<String> coin = none.onReceive(closedAfter(), n -> "h").onReceive(closedAfter(), n -> "t");
        Function<Integer, List<String>> tosses = seed -> {
            Select<String> seeded = coin.random(new SplittableRandom(seed));
            return Stream.generate(() -> seeded.nowOr(() -> "none")).limit(64).toList();
        };
        assertThat(tosses.apply(1)).isEqualTo(tosses.apply(1)).isNotEqualTo(tosses.apply(2));
    }

    @Test
    void theFallbackIsNotUsedWhileSomeCaseIsAlwaysReady() {
        Channel<Integer> triedFirst = holding();
        Channel<Integer> triedSecond = holding(1);
        AtomicInteger draws = new AtomicInteger();
        // Between the two tries the element moves, so that each channel is found empty, though never both are.
        RandomGenerator moving = () -> {
            if (draws.incrementAndGet() == 2) {
                triedFirst.trySend(1);
                triedSecond.tryReceive();
            }
            return 0;
        };
        Select<String> select = none.onReceive(triedFirst, n -> "moved")
                .onReceive(a, n -> "idle")
                .onReceive(triedSecond, n -> "not moved");
        assertThat(select.random(moving).nowOr(() -> "nothing")).isEqualTo("moved");
    }

    @Test
    void closingEndsAReceiveWithNoneAndASendWithAnException() throws Exception {
        Select<String> send = none.onSend(a, 1, () -> "sent");
        var receiving = workers.start(none.onReceive(b, n -> "b " + n)::await).onceBlocked();
        var sending = workers.start(send::await).onceBlocked();
        a.close();
        b.close();
        assertThat(receiving.get()).isEqualTo("b None");
        assertThat(sending.failure()).isInstanceOf(ChannelClosedException.class);
        assertThatThrownBy(send::await).isInstanceOf(ChannelClosedException.class);
    }

    @Test
    void aFailureFollowsTheBufferedElements() throws Exception {
        RuntimeException failure = new ArithmeticException();
        Channel<Integer> failing = holding(1);
        failing.closeExceptionally(failure);
        Select<String> select = either.onReceive(failing, n -> "got " + n);
        assertThat(select.await()).isEqualTo("got Some(1)");
        assertThatThrownBy(select::await).isSameAs(failure);
        assertThatThrownBy(none.onSend(failing, 1, () -> "sent")::await).cause().isSameAs(failure);
    }

    @Test
    void eachWaitHasTheWholeTimeout() throws Exception {
        Select<String> timed = either.onTimeout(millis(100), clock, () -> stamped("late"));
        for (int end : List.of(100, 200)) {
            var selecting = workers.start(timed::await);
            clock.awaitAlarms(1);
            advanceTo(end - 1);
            assertThat(selecting.result()).isNotDone();
            advanceTo(end);
            assertThat(selecting.get()).isEqualTo("late@" + end);
        }
        assertThat(a.trySend(1)).isEqualTo(SendOutcome.FULL);
    }

    @Test
    void aCaseRemovesTheAlarmAndBeatsATimeoutOfZero() throws Exception {
        var selecting = workers.start(either.onTimeout(millis(100), clock, () -> "late")::await);
        clock.awaitAlarms(1);
        a.send(1);
        assertThat(selecting.get()).isEqualTo("a Some(1)");
        assertThat(clock.pendingAlarms()).isZero();

        Select<String> atOnce = none.onReceive(holding(1), n -> "got").onTimeout(Duration.ZERO, () -> "late");
        assertThat(List.of(atOnce.await(), atOnce.await())).containsExactly("got", "late");
        assertThat(none.onTimeout(millis(1), () -> "slept").await()).isEqualTo("slept");
    }

    @Test
    void anInterruptWithdrawsEveryCase() {
        var selecting = workers.start(none.onReceive(a, n -> "a").onSend(b, 1, () -> "b")::await)
                .onceBlocked();
        selecting.thread().interrupt();
        assertThat(selecting.failure()).isInstanceOf(InterruptedException.class);
        assertThat(a.trySend(1)).isEqualTo(SendOutcome.FULL);
        assertThat(b.tryReceive().toOption()).isEqualTo(Option.none());
    }

    @Test
    void anInterruptedThreadTakesNothingUnlessItDoesNotWait() {
        Select<String> ready = none.onReceive(holding(1), n -> "got " + n);
        Thread.currentThread().interrupt();
        assertThatThrownBy(ready::await).isInstanceOf(InterruptedException.class);
        Thread.currentThread().interrupt();
        assertThat(ready.nowOr(() -> "nothing")).isEqualTo("got Some(1)");
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void anInterruptThatComesWithAnElementOnlyStaysSet() throws Exception {
        AlarmClock racing = onceInLine(() -> {
            Thread.currentThread().interrupt();
            a.trySend(1);
        });
        assertThat(either.onTimeout(millis(1), racing, () -> "late").await()).isEqualTo("a Some(1)");
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aFailingClockLosesNoElement() throws Exception {
        RuntimeException broken = new IllegalStateException("clock");
        Runnable fail = () -> {
            throw broken;
        };
        Select<String> failing = either.onTimeout(millis(1), onceInLine(fail), () -> "late");
        assertThatThrownBy(failing::await).isSameAs(broken);
        assertThatThrownBy(() -> failing.start(run -> {})).isSameAs(broken);
        assertThat(a.trySend(1)).isEqualTo(SendOutcome.FULL);

        AlarmClock failingLate = onceInLine(() -> {
            a.trySend(2);
            fail.run();
        });
        assertThat(workers.start(either.onTimeout(millis(1), failingLate, () -> "late")::await)
                        .get())
                .isEqualTo("a Some(2)");
        assertThat(workers.nextUncaught()).isSameAs(broken);
    }

    @Test
    void aHandlerMayUseTheChannelsAndReturnNull() throws Exception {
        Channel<Integer> channel = holding(1);
        Select<Object> echo = Select.create().onReceive(channel, n -> {
            channel.trySend(n.orElseThrow() + 1);
            return null;
        });
        assertThat(echo.await()).isNull();
        assertThat(channel.cancel()).containsExactly(2);
    }

    @Test
    void aDispatcherSeesAWaitingSelectAsRoom() throws Exception {
        List<Channel<Integer>> outputs = Channels.dispatch(a, 2, 0, workers, DispatchStrategy.first());
        a.send(7);
        assertThat(none.onReceive(outputs.get(1), n -> "got " + n)
                        .onReceive(b, n -> "b")
                        .await())
                .isEqualTo("got Some(7)");
        a.close();
    }

    @Test
    void aMillionTimedOutSelectsLeaveNoWaiterBehind() throws Exception {
        List<WaitLine<Integer>> lines = List.of(new WaitLine<>(NO_SPIN, 1), new WaitLine<>(NO_SPIN, 1));
        AtomicLong waits = new AtomicLong();
        AlarmClock expiring = new AlarmClock() {
            @Override
            public long nanoTime() {
                return waits.get();
            }

            @Override
            public Alarm scheduleAt(long nanoTime, Runnable task) {
                if (!lines.get(0).isEmpty() && !lines.get(1).isEmpty()) {
                    waits.incrementAndGet();
                }
                return () -> true;
            }
        };
        Select<String> select = none.onReceive(
                        new Channel<>(new ChannelCore<>(0, lines.get(0), NO_SPIN, null)), n -> "got")
                .onSend(new Channel<>(new ChannelCore<>(0, lines.get(1), NO_SPIN, null)), 1, () -> "sent")
                .onTimeout(Duration.ofNanos(1), expiring, () -> "late");
        for (int i = 0; i < 1_000_000; i++) {
            select.await();
        }
        assertThat(waits).hasValue(1_000_000);
        assertThat(lines).allMatch(WaitLine::isEmpty);
    }

    @Test
    void aServedSelectLeavesTheOtherLines() throws Exception {
        WaitLine<Integer> line = new WaitLine<>(NO_SPIN, 1);
        Select<String> select = either.onReceive(new Channel<>(new ChannelCore<>(0, line, NO_SPIN, null)), n -> "idle");
        var selecting = workers.start(select::await).onceBlocked();
        select.start(run -> {});
        assertThat(select.start(run -> {}).withdraw()).isTrue();
        a.sendAll(List.of(1, 2));
        selecting.get();
        assertThat(line.isEmpty()).isTrue();
    }

    @Test
    void checksArguments() {
        assertThatThrownBy(none::await).hasMessage("a select with neither a case nor a timeout would wait for ever");
        assertThatIllegalStateException().isThrownBy(() -> none.start(run -> {}));
        assertThat(none.nowOr(() -> "empty")).isEqualTo("empty");
        assertThatThrownBy(() -> none.onSend(a, null, () -> "")).hasMessage("element is null");
        assertThatThrownBy(() -> none.onSend(null, 1, () -> "")).hasMessage("target is null");
        assertThatThrownBy(() -> none.onReceive(a, null)).hasMessage("handler is null");
        assertThatThrownBy(() -> none.onTimeout(millis(-1), () -> ""))
                .hasMessage("timeout must not be negative, but is PT-0.001S");
    }
}
