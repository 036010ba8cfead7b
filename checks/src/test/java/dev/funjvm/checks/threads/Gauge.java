package dev.funjvm.checks.threads;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Counts how many pieces of work run at once. */
final class Gauge {
    private final AtomicInteger running = new AtomicInteger();
    private final AtomicInteger peak = new AtomicInteger();

    <T> T during(Supplier<T> work) {
        peak.accumulateAndGet(running.incrementAndGet(), Math::max);
        try {
            return work.get();
        } finally {
            running.decrementAndGet();
        }
    }

    int running() {
        return running.get();
    }

    int peak() {
        return peak.get();
    }
}
