package dev.funjvm.lo.internal.channel;

import dev.funjvm.lo.concurrent.AlarmClock;
import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.lo.internal.time.SystemClock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How long a select waits, and what it answers then. */
public record SelectTimeout<R extends @Nullable Object>(long nanos, AlarmClock clock, Supplier<? extends R> handler) {
    public SelectTimeout<R> with(AlarmClock standIn) {
        return new SelectTimeout<R>(nanos, SystemClock.replace(clock, standIn), handler);
    }

    Deadline fromNow() {
        return new Deadline(clock, Deadline.later(clock.nanoTime(), nanos));
    }
}
