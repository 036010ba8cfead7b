package dev.funjvm.lo.internal.pump;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.concurrent.Receiver;
import dev.funjvm.lo.internal.channel.ChannelCore;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.ThrowingRunnable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;

/** Merges channels into one, with a task for each source. */
public final class FanIn {
    private FanIn() {}

    public static <T> ChannelCore<T> start(
            int capacity, Executor executor, List<? extends Receiver<? extends T>> sources) {
        requireNonNull(executor, "executor is null");
        requireNonNull(sources, "sources is null");
        List<Receiver<? extends T>> inputs = new ArrayList<>(sources);
        inputs.forEach(input -> requireNonNull(input, "sources contains null"));
        ChannelCore<T> output = new ChannelCore<>(capacity, null);
        List<ChannelCore<T>> outputs = List.of(output);
        output.whenClosed(() -> inputs.forEach(Receiver::cancel));
        AtomicInteger unfinished = new AtomicInteger(inputs.size());
        for (Receiver<? extends T> input : inputs) {
            ThrowingRunnable forward = () -> {
                Option<? extends T> next = input.receive();
                while (next.isSome() && Pump.send(output, next.orElseThrow())) {
                    next = input.receive();
                }
                if (unfinished.decrementAndGet() == 0) {
                    output.close(null);
                }
            };
            Pump.start(executor, outputs, () -> Pump.guard(outputs, forward));
        }
        if (inputs.isEmpty()) {
            output.close(null);
        }
        return output;
    }
}
