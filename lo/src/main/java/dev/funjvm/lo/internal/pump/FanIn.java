package dev.funjvm.lo.internal.pump;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.concurrent.Receiver;
import dev.funjvm.lo.internal.channel.ChannelCore;
import dev.funjvm.mo.Option;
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
        output.whenClosed(() -> inputs.forEach(Receiver::cancel));
        AtomicInteger unfinished = new AtomicInteger(inputs.size());
        for (Receiver<? extends T> input : inputs) {
            Pump.Work<T> forward = pump -> {
                Option<? extends T> next = pump.receive(input);
                while (next.isSome() && pump.send(output, next.orElseThrow())) {
                    next = pump.receive(input);
                }
                if (unfinished.decrementAndGet() == 0) {
                    output.close(null);
                }
            };
            new Pump<T>(List.of(output), forward).start(executor);
        }
        if (inputs.isEmpty()) {
            output.close(null);
        }
        return output;
    }
}
