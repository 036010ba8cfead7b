package dev.funjvm.lo.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.iter.Cursor;
import dev.funjvm.iter.Seq;
import dev.funjvm.lo.internal.channel.ChannelCore;
import dev.funjvm.lo.internal.channel.WaitLine;
import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.mo.Option;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelTest extends ConcurrentTestBase {
    @CanIgnoreReturnValue
    private Workers.Job<Integer> blockedSender(Channel<Integer> channel, int element) {
        return workers.start(() -> {
                    channel.send(element);
                    return element;
                })
                .onceBlocked();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void servesBlockedSendersInOrder(int capacity) throws Exception {
        Channel<Integer> channel = Channel.bounded(capacity);
        List.of(1, 2, 3).forEach(element -> blockedSender(channel, element));
        assertThat(channel.size()).isEqualTo(capacity);
        assertThat(channel.toSeq().take(3).toList()).containsExactly(1, 2, 3);
    }

    @Test
    void handsOverToBlockedReceiversInOrder() throws Exception {
        Channel<Integer> channel = Channel.bounded(0);
        var first = workers.start(channel::receive).onceBlocked();
        var second = workers.start(channel::receive).onceBlocked();
        var third = workers.start(channel::receive).onceBlocked();
        assertThat(List.of(channel.trySend(1), channel.trySend(2))).containsOnly(SendOutcome.SENT);
        channel.close();
        assertThat(List.of(first.get(), second.get(), third.get())).hasToString("[Some(1), Some(2), None]");
    }

    @Test
    void closingFailsBlockedSendersAndKeepsTheBuffer() {
        Channel<Integer> channel = Channel.bounded(1);
        channel.trySend(1);
        var sender = blockedSender(channel, 2);
        channel.close();
        assertThat(sender.failure()).isInstanceOf(ChannelClosedException.class);
        assertThat(channel).hasToString("Channel(1/1, closed)");
        assertThat(channel.toSeq().toList()).containsExactly(1);
    }

    @Test
    void cancellingReleasesSendersAndReturnsTheBuffer() {
        Channel<Integer> channel = Channel.bounded(1);
        channel.trySend(1);
        var sender = blockedSender(channel, 2);
        assertThat(channel.receiver().cancel()).containsExactly(1);
        assertThat(sender.failure()).isInstanceOf(ChannelClosedException.class);
        assertThat(channel.tryReceive()).isEqualTo(new Received.Closed<>());
    }

    @Test
    void everyReceiverGetsTheFailureAfterDraining() throws Exception {
        Channel<Integer> channel = holding(1);
        RuntimeException failure = new ArithmeticException();
        assertThat(channel.closeExceptionally(failure)).isTrue();
        assertThat(channel.closeExceptionally(new IOException())).isFalse();
        assertThat(channel.receive()).isEqualTo(Option.some(1));
        assertThatThrownBy(channel::receive).isSameAs(failure);
        assertThatThrownBy(channel::tryReceive).isSameAs(failure);
        assertThatThrownBy(() -> channel.send(2)).cause().isSameAs(failure);
    }

    @Test
    void anotherThreadsInterruptDoesNotInterruptTheReceiver() {
        Channel<Integer> channel = holding();
        channel.closeExceptionally(new InterruptedException());
        assertThatThrownBy(channel::receive).hasCauseInstanceOf(InterruptedException.class);
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void timesOutOnTheGivenClock() throws Exception {
        Channel<Integer> channel = Channel.bounded(0);
        var sender = workers.start(() -> channel.trySend(1, millis(100), clock));
        clock.awaitAlarms(1);
        advanceTo(99);
        assertThat(sender.result()).isNotDone();
        advanceTo(100);
        assertThat(sender.get()).isEqualTo(SendOutcome.FULL);
        assertThat(channel.tryReceive()).isEqualTo(new Received.Empty<>());
    }

    @Test
    void aTimedWaitThatSucceedsRemovesItsAlarm() throws Exception {
        Channel<Integer> channel = Channel.bounded(0);
        var receiver = workers.start(() -> channel.tryReceive(Duration.ofSeconds(Long.MAX_VALUE), clock));
        clock.awaitAlarms(1);
        channel.send(7);
        assertThat(receiver.get()).isEqualTo(new Received.Element<>(7));
        assertThat(clock.pendingAlarms()).isZero();
    }

    @Test
    void aForkJoinPoolWithNoSpareThreadLetsItsWorkerWait() throws Exception {
        ForkJoinPool pool = new ForkJoinPool(
                1, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, false, 0, 1, 1, null, 1, TimeUnit.SECONDS);
        try {
            Channel<Integer> empty = Channel.bounded(0);
            CompletableFuture<Thread> worker = new CompletableFuture<>();
            FutureTask<Option<Integer>> receiving = new FutureTask<>(() -> {
                worker.complete(Thread.currentThread());
                return empty.receive();
            });
            pool.execute(receiving);
            new Workers.Job<>(worker.get(), receiving).onceBlocked();
            empty.close();
            assertThat(receiving.get()).isEqualTo(Option.none());
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void interruptedSendsLeaveNothingBehind() {
        WaitLine<Integer> line = new WaitLine<>(NO_SPIN, 1);
        ChannelCore<Integer> core = new ChannelCore<>(0, line, NO_SPIN, null);
        // This clock is asked for an alarm only once the sender stands in line.
        AlarmClock interrupting = new AlarmClock() {
            @Override
            public long nanoTime() {
                return 0;
            }

            @Override
            public Alarm scheduleAt(long nanoTime, Runnable task) {
                assertThat(line.isEmpty()).isFalse();
                Thread.currentThread().interrupt();
                return () -> true;
            }
        };
        for (int i = 0; i < 1000; i++) {
            assertThatThrownBy(() -> core.send(1, new Deadline(interrupting, 1)))
                    .isInstanceOf(InterruptedException.class);
        }
        assertThat(core.tryReceive()).isNull();
        assertThat(line.isEmpty()).isTrue();
    }

    @Test
    void sendAllStopsAtAnInterruptAndClosesItsSource() {
        AtomicBoolean closed = new AtomicBoolean();
        Seq<Integer> source = Seq.<AutoCloseable, Integer>using(() -> () -> closed.set(true), open -> List.of(1));
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> holding().sendAll(source)).isInstanceOf(InterruptedException.class);
        assertThat(closed).isTrue();
    }

    @Test
    void itsSequenceRunsOnceAndCancels() {
        Channel<Integer> channel = holding(1, 2, 3);
        assertThat(channel.toSharedSeq().first()).isEqualTo(Option.some(1));
        Seq<Integer> rest = channel.toSeq();
        try (Cursor<Integer> cursor = rest.pull()) {
            assertThat(cursor.next()).isEqualTo(2);
            assertThat(channel.isClosed()).isFalse();
        }
        assertThat(channel.isClosed()).isTrue();
        assertThatIllegalStateException().isThrownBy(rest::toList);
    }

    @Test
    void viewsOfferOneSideOnly() throws Exception {
        Channel<Integer> channel = Channel.bounded(2);
        assertThat(channel.sender()).isNotInstanceOf(Receiver.class);
        assertThat(channel.receiver()).isNotInstanceOf(Sender.class);
        channel.sender().send(1);
        assertThat(channel.receiver().tryReceive(Duration.ZERO).toOption()).isEqualTo(Option.some(1));
    }

    @Test
    void checksArguments() {
        assertThatThrownBy(() -> Channel.bounded(-1)).hasMessage("capacity must be at least 0, but is -1");
        assertThatThrownBy(() -> holding().send(null)).hasMessage("element is null");
        assertThatThrownBy(() -> holding().tryReceive(millis(-1)))
                .hasMessage("timeout must not be negative, but is PT-0.001S");
    }

    @Test
    void anInterruptedReceiverLeavesTheElement() throws Exception {
        Channel<Integer> channel = holding(1);
        Thread.currentThread().interrupt();
        assertThatThrownBy(channel::receive).isInstanceOf(InterruptedException.class);
        assertThat(channel.receive()).isEqualTo(Option.some(1));
    }

    @Test
    void theSendingSideClosesTheChannel() {
        Channel<Integer> channel = holding();
        Sender<Integer> sender = channel.sender();
        assertThat(sender.isClosed()).isFalse();
        sender.close();
        assertThat(sender.isClosed()).isTrue();
        assertThat(channel.isClosed()).isTrue();
    }

    @Test
    void theSendingSideFailsTheChannelOnce() {
        Channel<Integer> channel = holding();
        RuntimeException failure = new ArithmeticException();
        assertThat(channel.sender().closeExceptionally(failure)).isTrue();
        assertThat(channel.sender().closeExceptionally(new IOException())).isFalse();
        assertThatThrownBy(channel::receive).isSameAs(failure);
    }

    @Test
    void anInterruptEndsSendAllAtTheElementItHit() {
        Channel<Integer> channel = holding();
        List<Integer> drawn = new ArrayList<>();
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> channel.sendAll(Seq.of(1, 2).peek(drawn::add)))
                .isInstanceOf(InterruptedException.class);
        assertThat(drawn).containsExactly(1);
        assertThat(channel.size()).isZero();
    }

    @Test
    void whatWasReceivedPrintsItsCase() {
        Channel<Integer> channel = holding(1);
        assertThat(channel.tryReceive()).hasToString("Element(1)");
        assertThat(channel.tryReceive()).hasToString("Empty");
        channel.close();
        assertThat(channel.tryReceive()).hasToString("Closed");
    }
}
