package dev.funjvm.lo.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.mo.Option;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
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
    void anElementGivenBackKeepsItsPlaceAndHoldsBackSenders() throws Exception {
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
    void anElementIsGivenBackToAClosedChannel() {
        SelectRun<String> run = idle(receive);
        channel.trySend(1);
        channel.close();
        assertThat(run.withdraw()).isTrue();
        assertThat(channel.toSeq().toList()).containsExactly(1);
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
