package dev.funjvm.lo.concurrent;

import static java.util.Objects.requireNonNull;

import dev.funjvm.mo.ThrowingRunnable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;

/** Merges channels into one, with a task for each source. */
final class FanIn {
    private FanIn() {}

    static <T> Channel<T> start(int capacity, Executor executor, List<? extends Receiver<? extends T>> sources) {
        requireNonNull(executor, "executor is null");
        requireNonNull(sources, "sources is null");
        List<Receiver<? extends T>> inputs = new ArrayList<>(sources);
        inputs.forEach(input -> requireNonNull(input, "sources contains null"));
        Channel<T> output = Channel.bounded(capacity);
        List<Channel<T>> outputs = List.of(output);
        output.core.whenClosed(() -> inputs.forEach(Receiver::cancel));
        AtomicInteger unfinished = new AtomicInteger(inputs.size());
        for (Receiver<? extends T> input : inputs) {
            ThrowingRunnable forward = () -> {
                output.sendAll(input.toSharedSeq());
                if (unfinished.decrementAndGet() == 0) {
                    output.close();
                }
            };
            Pump.start(executor, outputs, () -> Pump.guard(outputs, forward));
        }
        if (inputs.isEmpty()) {
            output.close();
        }
        return output;
    }
}
