package dev.funjvm.lo.concurrent;

import static java.util.Objects.requireNonNull;

import dev.funjvm.mo.Option;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spreads one channel over several, with one task. The source is cancelled once every output is closed. */
final class Splitter<T> {
    /** Sends one element to the outputs it is meant for. */
    private interface Route<T> {
        void deliver(T element, long index) throws InterruptedException;
    }

    private final Receiver<? extends T> source;
    private final Executor executor;
    private final List<Channel<T>> outputs;

    /** Holds a token if an output may have gained room or closed since the task last looked. */
    private final Channel<Boolean> changes = Channel.bounded(1);

    Splitter(Receiver<? extends T> source, int count, int capacity, Executor executor) {
        this.source = requireNonNull(source, "source is null");
        this.executor = requireNonNull(executor, "executor is null");
        this.outputs = Stream.generate(() -> new Channel<T>(new ChannelCore<T>(capacity, this::signalChange)))
                .limit(Arguments.atLeast(1, count, "count"))
                .toList();
    }

    List<Channel<T>> broadcast() {
        return start((element, index) -> {
            for (Channel<T> output : outputs) {
                Pump.send(output, element);
            }
        });
    }

    List<Channel<T>> shard(Function<? super T, ? extends @Nullable Object> keyOf) {
        requireNonNull(keyOf, "keyOf is null");
        return start((element, index) -> {
            int shard = Math.floorMod(Objects.hashCode(keyOf.apply(element)), outputs.size());
            Pump.send(outputs.get(shard), element);
        });
    }

    List<Channel<T>> dispatch(DispatchStrategy<? super T> strategy) {
        requireNonNull(strategy, "strategy is null");
        if (strategy instanceof WeightedChoice<?> weighted) {
            weighted.checkCount(outputs.size());
        }
        return start((element, index) -> dispatchOne(strategy, element, index));
    }

    private void dispatchOne(DispatchStrategy<? super T> strategy, T element, long index) throws InterruptedException {
        while (true) {
            List<ChannelLoad> loads =
                    outputs.stream().map(output -> output.core.load()).toList();
            if (loads.stream().anyMatch(ChannelLoad::hasRoom)) {
                int choice = checked(strategy.choose(element, index, loads));
                // If the output closed only after the strategy saw it, the element gets another choice.
                if (loads.get(choice).isClosed() || Pump.send(outputs.get(choice), element)) {
                    return;
                }
            } else if (loads.stream().allMatch(ChannelLoad::isClosed)) {
                return;
            } else {
                changes.receive();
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

    private List<Channel<T>> start(Route<T> route) {
        AtomicInteger open = new AtomicInteger(outputs.size());
        for (Channel<T> output : outputs) {
            output.core.whenClosed(() -> {
                signalChange();
                if (open.decrementAndGet() == 0) {
                    source.cancel();
                }
            });
        }
        Pump.start(executor, outputs, () -> Pump.guard(outputs, () -> forward(route)));
        return outputs;
    }

    private void forward(Route<T> route) throws InterruptedException {
        long index = 0;
        for (Option<? extends T> next = source.receive(); next.isSome(); next = source.receive()) {
            route.deliver(next.orElseThrow(), index++);
        }
        outputs.forEach(Channel::close);
    }

    private void signalChange() {
        changes.trySend(true);
    }
}
