package dev.funjvm.lo.concurrent;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Gives each test a manual clock, and threads that are checked afterwards. */
abstract class ConcurrentTestBase {
    @RegisterExtension
    final Workers workers = new Workers();

    final ManualClock clock = new ManualClock();

    static Duration millis(long millis) {
        return Duration.ofMillis(millis);
    }

    void advanceTo(long millis) {
        clock.advance(millis(millis).minus(clock.elapsed()));
    }

    String stamped(Object value) {
        return value + "@" + clock.elapsed().toMillis();
    }

    static Channel<Integer> holding(Integer... elements) {
        Channel<Integer> channel = Channel.unbounded();
        List.of(elements).forEach(channel::trySend);
        return channel;
    }

    static Channel<Integer> closedAfter(Integer... elements) {
        Channel<Integer> channel = holding(elements);
        channel.close();
        return channel;
    }
}
