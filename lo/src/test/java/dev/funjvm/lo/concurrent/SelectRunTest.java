package dev.funjvm.lo.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.mo.Option;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class SelectRunTest extends ConcurrentTestBase {
    private final List<String> log = new ArrayList<>();
    private final Channel<Integer> channel = Channel.bounded(0);
    private final Select<String> receive = receiveFrom(channel);
    private final Select<String> send = Select.<String>create().onSend(channel, 1, () -> "sent");

    private static Select<String> receiveFrom(Channel<Integer> source) {
        return Select.<String>create().onReceive(source, n -> "got " + n);
    }

    @CanIgnoreReturnValue
    private SelectRun<String> logging(Select<String> select) {
        return select.start(run -> log.add(run.result()));
    }

    private static SelectRun<String> idle(Select<String> select) {
        return select.start(run -> {});
    }

    @Test
    void twoRunsMeetWithNoThread() {
        logging(receive);
        assertThat(log).isEmpty();
        logging(send);
        assertThat(log).containsExactly("got Some(1)", "sent");
    }

    @Test
    void theCallbackRunsUnderNoLock() {
        receive.start(run -> log.add(channel.trySend(2) + " " + channel.size()));
        channel.trySend(1);
        assertThat(log).containsExactly("FULL 0");
    }

    @Test
    void theResultIsTakenOnceAndOnlyWhenReady() {
        SelectRun<String> run = idle(receive);
        assertThatThrownBy(run::result).hasMessageStartingWith("no case has happened yet");
        channel.trySend(1);
        assertThat(run.result()).isEqualTo("got Some(1)");
        assertThatThrownBy(run::result).hasMessage("the result has been taken already");
        assertThat(run.withdraw()).isFalse();
        assertThat(channel.size()).isZero();
    }

    @Test
    void aWithdrawalInTimeRemovesTheCasesAndTheAlarm() {
        SelectRun<String> run = logging(send.onTimeout(millis(100), clock, () -> "late"));
        assertThat(List.of(run.withdraw(), run.withdraw())).containsOnly(true);
        assertThat(clock.pendingAlarms()).isZero();
        assertThat(channel.tryReceive().toOption()).isEqualTo(Option.none());
        assertThatThrownBy(run::result).isInstanceOf(CancellationException.class);
        assertThat(log).isEmpty();
    }

    @Test
    void aDeliveredSendCannotBeWithdrawn() {
        SelectRun<String> run = idle(send);
        channel.tryReceive();
        assertThat(run.withdraw()).isFalse();
        assertThat(run.result()).isEqualTo("sent");
    }

    @Test
    void aReceivedElementGoesToTheNextReceiverOnce() {
        SelectRun<String> first = idle(receive);
        logging(receive);
        channel.trySend(1);
        assertThat(List.of(first.withdraw(), first.withdraw())).containsOnly(true);
        assertThat(log).containsExactly("got Some(1)");
        assertThat(channel.size()).isZero();
        assertThatThrownBy(first::result).isInstanceOf(CancellationException.class);
    }

    @Test
    void aFreedElementKeepsItsPlaceAndHoldsBackSenders() throws Exception {
        Channel<Integer> small = Channel.bounded(1);
        small.send(1);
        SelectRun<String> run = idle(receiveFrom(small));
        small.send(2);
        logging(Select.<String>create().onSend(small, 3, () -> "sent"));
        assertThat(run.withdraw()).isTrue();
        assertThat(small.receive()).isEqualTo(Option.some(1));
        assertThat(log).isEmpty();
        assertThat(small.toSeq().take(2).toList()).containsExactly(2, 3);
    }

    @Test
    void aReservedElementStaysInAClosedChannel() {
        SelectRun<String> run = idle(receive);
        channel.trySend(1);
        channel.close();
        assertThat(run.withdraw()).isTrue();
        assertThat(channel.toSeq().toList()).containsExactly(1);
    }

    @Test
    void withdrawalsKeepTheOrder() {
        Channel<Integer> numbers = Channel.unbounded();
        List<SelectRun<String>> runs = List.of(idle(receiveFrom(numbers)), idle(receiveFrom(numbers)));
        List.of(1, 2, 3).forEach(numbers::trySend);
        runs.forEach(SelectRun::withdraw);
        assertThat(numbers.cancel()).containsExactly(1, 2, 3);
    }

    @Test
    void nobodySeesTheEndWhileAnElementMayStillBecomeFree() throws Exception {
        SelectRun<String> run = idle(receive);
        Workers.Job<Option<Integer>> thread = workers.start(channel::receive).onceBlocked();
        channel.trySend(1);
        channel.close();
        assertThat(thread.get()).isEqualTo(Option.some(1));
        assertThat(run.result()).isEqualTo("got None");
    }

    @Test
    void whateverIsStartedTakenOrWithdrawnElementsArriveOnceAndInOrder() {
        for (int seed = 0; seed < 2_000; seed++) {
            Random random = new Random(seed);
            Channel<Integer> numbers = Channel.bounded(seed % 3);
            List<Integer> sent = new ArrayList<>();
            List<Integer> received = new ArrayList<>();
            List<SelectRun<Option<Integer>>> started = new ArrayList<>();
            List<SelectRun<Option<Integer>>> ready = new ArrayList<>();
            for (int step = 0; step < 60; step++) {
                int action = random.nextInt(50);
                if (action < 12) {
                    started.add(Select.<Option<Integer>>create()
                            .onReceive(numbers, n -> n)
                            .start(ready::add));
                } else if (action < 28) {
                    if (numbers.trySend(step) == SendOutcome.SENT) {
                        sent.add(step);
                    }
                } else if (action < 33) {
                    numbers.tryReceive().toOption().peek(received::add);
                } else if (action < 41 && !started.isEmpty()) {
                    SelectRun<Option<Integer>> run = started.remove(random.nextInt(started.size()));
                    run.withdraw();
                    ready.remove(run);
                } else if (action < 49 && !ready.isEmpty()) {
                    Option<Integer> element =
                            ready.remove(random.nextInt(ready.size())).result();
                    assertThat(element.isSome() || received.equals(sent))
                            .as("seed %d", seed)
                            .isTrue();
                    element.peek(received::add);
                } else if (action == 49) {
                    numbers.close();
                }
            }
            received.addAll(numbers.cancel());
            assertThat(received).as("seed %d", seed).isEqualTo(sent);
        }
    }

    @Test
    void aStandInReplacesOnlyASystemClock() {
        ManualClock chosen = new ManualClock();
        receive.onTimeout(millis(100), () -> stamped("system")).start(clock, run -> log.add(run.result()));
        receive.onTimeout(millis(100), chosen, () -> "chosen").start(clock, run -> log.add(run.result()));
        advanceTo(1000);
        assertThat(log).containsExactly("system@100");
        assertThat(chosen.pendingAlarms()).isOne();
    }

    @Test
    void aSendThatMetAClosedChannelHadNoEffect() {
        SelectRun<String> withdrawn = idle(send);
        SelectRun<String> failed = idle(send);
        channel.close();
        assertThat(withdrawn.withdraw()).isTrue();
        assertThatThrownBy(failed::result).isInstanceOf(ChannelClosedException.class);
        assertThat(channel.size()).isZero();
    }

    @Test
    void timesOutOnTheClock() {
        logging(receive.onTimeout(Duration.ZERO, clock, () -> stamped("at once")));
        logging(receive.onTimeout(millis(100), clock, () -> stamped("late")));
        advanceTo(1000);
        assertThat(log).containsExactly("at once@0", "late@100");
        assertThat(channel.trySend(1)).isEqualTo(SendOutcome.FULL);
    }

    @Test
    void aCaseRemovesTheAlarm() {
        logging(receive.onTimeout(millis(100), clock, () -> "late"));
        channel.trySend(1);
        assertThat(clock.pendingAlarms()).isZero();
    }

    @Test
    void aFailingCallbackIsReportedAndDoesNotFailThePartner() throws Exception {
        RuntimeException failure = new ArithmeticException();
        SelectRun<String> run = receive.start(ready -> {
            throw failure;
        });
        assertThat(workers.start(() -> channel.trySend(1)).get()).isEqualTo(SendOutcome.SENT);
        assertThat(workers.nextUncaught()).isSameAs(failure);
        assertThat(run.result()).isEqualTo("got Some(1)");
    }
}
