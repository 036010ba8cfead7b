package dev.funjvm.lo.concurrent;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Gives each test a manual clock, and threads that are checked afterwards. */
public abstract class ConcurrentTestBase {
    static final Predicate<BooleanSupplier> NO_SPIN = condition -> false;

    @RegisterExtension
    protected final Workers workers = new Workers();

    protected final ManualClock clock = new ManualClock();

    protected static Duration millis(long millis) {
        return Duration.ofMillis(millis);
    }

    protected void advanceTo(long millis) {
        clock.advance(millis(millis).minus(clock.elapsed()));
    }

    protected String stamped(Object value) {
        return value + "@" + clock.elapsed().toMillis();
    }

    protected static Channel<Integer> holding(Integer... elements) {
        Channel<Integer> channel = Channel.unbounded();
        List.of(elements).forEach(channel::trySend);
        return channel;
    }

    protected static Channel<Integer> closedAfter(Integer... elements) {
        Channel<Integer> channel = holding(elements);
        channel.close();
        return channel;
    }
}
