package dev.funjvm.lo.internal.pump;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.internal.Dice;
import dev.funjvm.lo.internal.channel.CallbackWait;
import dev.funjvm.lo.internal.channel.ChannelCore;
import dev.funjvm.lo.internal.channel.SelectCase;
import dev.funjvm.lo.internal.channel.Selector;
import dev.funjvm.mo.Option;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Merges channels into one. A single task serves them as they become ready, so none can keep a thread from another. */
public final class FanIn<T> {
    private final List<ChannelCore<? extends T>> inputs;
    private final ChannelCore<T> output;
    private final ChannelCore<Source<?>> ready = new ChannelCore<>(Integer.MAX_VALUE, null);

    public FanIn(int capacity, List<ChannelCore<? extends T>> inputs) {
        this.inputs = inputs;
        this.output = new ChannelCore<>(capacity, null);
    }

    public ChannelCore<T> start(Executor executor) {
        requireNonNull(executor, "executor is null");
        if (inputs.isEmpty()) {
            output.close(null);
            return output;
        }
        output.whenClosed(() -> inputs.forEach(ChannelCore::cancel));
        ready.addPumps(inputs.stream().flatMap(input -> input.pumps().stream()).toList());
        // Or the pump of an input that is always ready would never be asked to lend its place to another input's.
        output.addPumps(ready.pumps());
        new Pump<T>(inputs, List.of(output), this::forward).start(executor);
        return output;
    }

    private void forward(Pump<T> pump) throws InterruptedException {
        inputs.forEach(input -> new Source<>(input).listen());
        for (int open = inputs.size(); open > 0; ) {
            Source<?> source = pump.receive(ready).orElseThrow();
            Option<? extends T> next = source.take();
            if (next.isNone()) {
                open--;
            } else if (pump.send(output, next.orElseThrow())) {
                source.listen();
            } else {
                return;
            }
        }
        output.close(null);
    }

    private final class Source<E extends T> {
        private final ChannelCore<E> input;
        private final Selector<Option<E>> receive;
        private @Nullable CallbackWait<Option<E>> wait;

        Source(ChannelCore<E> input) {
            this.input = input;
            this.receive = new Selector<>(List.of(new SelectCase<>(input, null, next -> next)), Dice.ANY_THREAD);
        }

        void listen() {
            wait = new CallbackWait<>(receive, null, () -> ready.trySend(this));
            wait.start();
        }

        Option<E> take() {
            Option<E> next = requireNonNull(wait).result();
            if (next.isNone()) {
                input.throwIfFailed();
            }
            return next;
        }
    }
}
