package dev.funjvm.lo.internal.pump;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.concurrent.ChannelLoad;
import dev.funjvm.lo.concurrent.DispatchStrategy;
import dev.funjvm.lo.internal.Inputs;
import dev.funjvm.lo.internal.channel.ChannelCore;
import dev.funjvm.mo.Option;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spreads one channel over several, with one task. The source is cancelled once every output is closed. */
public final class Splitter<T> {
    /** Sends one element to the outputs it is meant for. */
    private interface Route<T> {
        void deliver(Pump<T> pump, T element, long index) throws InterruptedException;
    }

    private final ChannelCore<? extends T> source;
    private final Executor executor;
    private final List<ChannelCore<T>> outputs;

    /** Holds a token if an output may have gained room or closed since the task last looked. */
    private final ChannelCore<Boolean> changes = new ChannelCore<>(1, null);

    public Splitter(ChannelCore<? extends T> source, int count, int capacity, Executor executor) {
        this.source = source;
        this.executor = requireNonNull(executor, "executor is null");
        Inputs.atLeast(1, count, "count");
        this.outputs = Stream.generate(() -> new ChannelCore<T>(capacity, this::signalChange))
                .limit(count)
                .toList();
    }

    public List<ChannelCore<T>> broadcast() {
        return start((pump, element, index) -> {
            for (ChannelCore<T> output : outputs) {
                pump.send(output, element);
            }
        });
    }

    public List<ChannelCore<T>> shard(Function<? super T, ? extends @Nullable Object> keyOf) {
        requireNonNull(keyOf, "keyOf is null");
        return start((pump, element, index) -> {
            int shard = Math.floorMod(Objects.hashCode(keyOf.apply(element)), outputs.size());
            pump.send(outputs.get(shard), element);
        });
    }

    public List<ChannelCore<T>> dispatch(DispatchStrategy<? super T> strategy) {
        requireNonNull(strategy, "strategy is null");
        if (strategy instanceof WeightedChoice<?> weighted) {
            weighted.checkCount(outputs.size());
        }
        return start((pump, element, index) -> dispatchOne(pump, strategy, element, index));
    }

    private void dispatchOne(Pump<T> pump, DispatchStrategy<? super T> strategy, T element, long index)
            throws InterruptedException {
        while (true) {
            List<ChannelLoad> loads =
                    outputs.stream().map(output -> output.load()).toList();
            if (loads.stream().anyMatch(ChannelLoad::hasRoom)) {
                int choice = checked(strategy.choose(element, index, loads));
                // If the output closed only after the strategy saw it, the element gets another choice.
                if (loads.get(choice).isClosed() || pump.send(outputs.get(choice), element)) {
                    return;
                }
            } else if (loads.stream().allMatch(ChannelLoad::isClosed)) {
                return;
            } else {
                pump.receive(changes);
            }
        }
    }

    private int checked(int choice) {
        if (choice < 0 || choice >= outputs.size()) {
            throw new IndexOutOfBoundsException(
                    "the strategy must choose from 0 to " + (outputs.size() - 1) + ", but chose " + choice);
        }
        return choice;
    }

    private List<ChannelCore<T>> start(Route<T> route) {
        AtomicInteger open = new AtomicInteger(outputs.size());
        for (ChannelCore<T> output : outputs) {
            output.whenClosed(() -> {
                signalChange();
                if (open.decrementAndGet() == 0) {
                    source.cancel();
                }
            });
        }
        new Pump<T>(List.of(source), outputs, pump -> forward(pump, route)).start(executor);
        return outputs;
    }

    private void forward(Pump<T> pump, Route<T> route) throws InterruptedException {
        long index = 0;
        for (Option<? extends T> next = pump.receive(source); next.isSome(); next = pump.receive(source)) {
            route.deliver(pump, next.orElseThrow(), index++);
        }
        outputs.forEach(output -> output.close(null));
    }

    private void signalChange() {
        changes.trySend(true);
    }
}
