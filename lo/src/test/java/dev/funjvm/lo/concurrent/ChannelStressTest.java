package dev.funjvm.lo.concurrent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.mo.Option;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Senders and receivers race with interrupts, timeouts and a close. */
@Tag("slow")
class ChannelStressTest extends ConcurrentTestBase {
    private static final int THREADS_A_SIDE = 3;
    private static final int ROUNDS = 6;
    private static final int ARRIVALS_BEFORE_CLOSE = 1500;

    private record Message(int sender, int number) {}

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4, 1024})
    void everyAcceptedElementArrivesOnceAndInItsSendersOrder(int capacity) throws Exception {
        SplittableRandom random = new SplittableRandom(capacity);
        for (int round = 0; round < ROUNDS; round++) {
            race(Channel.bounded(capacity), random);
        }
    }

    private void race(Channel<Message> channel, SplittableRandom random) throws Exception {
        Semaphore arrivals = new Semaphore(0);
        List<Workers.Job<List<Message>>> senders = new ArrayList<>();
        List<Workers.Job<List<Message>>> receivers = new ArrayList<>();
        for (int i = 0; i < THREADS_A_SIDE; i++) {
            int sender = i;
            SplittableRandom forSender = random.split();
            SplittableRandom forReceiver = random.split();
            senders.add(workers.start(() -> sendUntilClosed(channel, sender, forSender)));
            receivers.add(workers.start(() -> receiveUntilClosed(channel, arrivals, forReceiver)));
        }
        for (int seen = 0; seen < ARRIVALS_BEFORE_CLOSE; seen += 5) {
            arrivals.acquire(5);
            (random.nextBoolean() ? senders : receivers)
                    .get(random.nextInt(THREADS_A_SIDE))
                    .thread()
                    .interrupt();
        }
        channel.close();

        List<Message> accepted = new ArrayList<>();
        List<Message> arrived = new ArrayList<>();
        for (int i = 0; i < THREADS_A_SIDE; i++) {
            accepted.addAll(senders.get(i).get());
            List<Message> received = receivers.get(i).get();
            received.stream()
                    .collect(Collectors.groupingBy(Message::sender))
                    .values()
                    .forEach(run -> assertThat(run).isSortedAccordingTo(Comparator.comparingInt(Message::number)));
            arrived.addAll(received);
        }
        arrived.sort(Comparator.comparingInt(Message::sender).thenComparingInt(Message::number));
        assertThat(arrived).isEqualTo(accepted);
    }

    private static List<Message> sendUntilClosed(Channel<Message> channel, int sender, SplittableRandom random) {
        List<Message> accepted = new ArrayList<>();
        for (int number = 0; ; number++) {
            Message message = new Message(sender, number);
            try {
                if (random.nextBoolean()) {
                    channel.send(message);
                } else if (channel.trySend(message, briefly(random)) != SendOutcome.SENT) {
                    continue;
                }
                accepted.add(message);
            } catch (InterruptedException notSent) {
                // The next number is sent instead, so this one must never arrive.
            } catch (ChannelClosedException end) {
                return accepted;
            }
        }
    }

    private static List<Message> receiveUntilClosed(
            Channel<Message> channel, Semaphore arrivals, SplittableRandom random) {
        List<Message> received = new ArrayList<>();
        while (true) {
            try {
                boolean blocks = random.nextBoolean();
                Option<Message> next = blocks
                        ? channel.receive()
                        : channel.tryReceive(briefly(random)).toOption();
                if (next.isSome()) {
                    received.add(next.orElseThrow());
                    arrivals.release();
                } else if (blocks) {
                    return received;
                }
            } catch (InterruptedException nothingTaken) {
                // An element lost here would be missed in the final comparison.
            }
        }
    }

    private static Duration briefly(SplittableRandom random) {
        return Duration.ofNanos(random.nextInt(3) * random.nextLong(20_000));
    }
}
