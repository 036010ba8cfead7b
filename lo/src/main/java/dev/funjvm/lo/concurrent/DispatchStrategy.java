package dev.funjvm.lo.concurrent;

import dev.funjvm.lo.internal.Dice;
import dev.funjvm.lo.internal.pump.Choices;
import dev.funjvm.lo.internal.pump.WeightedChoice;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Chooses the output of {@link Channels#dispatch} that gets an element.
 *
 * <p>The strategies made here pass over outputs that are full or closed, and keep no state of their own.
 */
@FunctionalInterface
public interface DispatchStrategy<T> {
    /**
     * Returns the position of the output for {@code element}, which is number {@code index} of the source, from 0.
     *
     * <pre>{@code
     * DispatchStrategy<String> urgentFirst = (job, index, outputs) -> job.endsWith("!") ? 0 : 1;
     * ChannelLoad idle = new ChannelLoad(0, true, false);
     * urgentFirst.choose("fire!", 0, List.of(idle, idle)); // => 0
     * }</pre>
     *
     * <p>It is called when at least one output has room. If the chosen one is full, the dispatcher waits for it. If it
     * is shown as closed, the element is discarded; if it closes later, the strategy is asked again.
     */
    int choose(T element, long index, List<ChannelLoad> outputs);

    /**
     * Takes the outputs in turn.
     *
     * <pre>{@code
     * Channel<Integer> jobs = Channels.from(0, List.of(1, 2, 3, 4));
     * List<Channel<Integer>> queues = Channels.dispatch(jobs, 2, 4, DispatchStrategy.roundRobin());
     * queues.get(0).toSeq().toList(); // => [1, 3]
     * }</pre>
     */
    static <T> DispatchStrategy<T> roundRobin() {
        return (element, index, outputs) -> Choices.best(outputs, at -> Math.floorMod(at - index, outputs.size()));
    }

    /**
     * Takes any output with equal chance.
     *
     * <pre>{@code
     * ChannelLoad full = new ChannelLoad(8, false, false);
     * ChannelLoad idle = new ChannelLoad(0, true, false);
     * DispatchStrategy.random().choose("job", 0, List.of(full, idle)); // => 1
     * }</pre>
     */
    static <T> DispatchStrategy<T> random() {
        return drawing(Dice.ANY_THREAD);
    }

    /** Takes any output with equal chance, drawing from {@code random}. On Android it needs API 35. */
    static <T> DispatchStrategy<T> random(RandomGenerator random) {
        return drawing(Dice.of(random));
    }

    private static <T> DispatchStrategy<T> drawing(Dice dice) {
        return (element, index, outputs) -> Choices.best(outputs, at -> dice.nextLong());
    }

    /**
     * Takes an output with a chance in proportion to its weight. There must be one weight for each output.
     *
     * <pre>{@code
     * ChannelLoad idle = new ChannelLoad(0, true, false);
     * DispatchStrategy.weightedRandom(List.of(0, 5)).choose("job", 0, List.of(idle, idle)); // => 1
     * }</pre>
     *
     * @throws IllegalArgumentException if a weight is negative or none is positive
     */
    static <T> DispatchStrategy<T> weightedRandom(List<Integer> weights) {
        return new WeightedChoice<>(weights, Dice.ANY_THREAD);
    }

    /** Takes an output with a chance in proportion to its weight, drawing from {@code random}. On Android it needs API 35. */
    static <T> DispatchStrategy<T> weightedRandom(List<Integer> weights, RandomGenerator random) {
        return new WeightedChoice<>(weights, Dice.of(random));
    }

    /**
     * Takes the first output that has room, so that later ones get only the overflow.
     *
     * <pre>{@code
     * ChannelLoad full = new ChannelLoad(8, false, false);
     * ChannelLoad idle = new ChannelLoad(0, true, false);
     * DispatchStrategy.first().choose("job", 0, List.of(full, idle, idle)); // => 1
     * }</pre>
     */
    static <T> DispatchStrategy<T> first() {
        return (element, index, outputs) -> Choices.best(outputs, at -> at);
    }

    /**
     * Takes the output that holds the fewest elements.
     *
     * <pre>{@code
     * ChannelLoad busy = new ChannelLoad(5, true, false);
     * ChannelLoad idle = new ChannelLoad(0, true, false);
     * DispatchStrategy.leastLoaded().choose("job", 0, List.of(busy, idle)); // => 1
     * }</pre>
     */
    static <T> DispatchStrategy<T> leastLoaded() {
        return (element, index, outputs) ->
                Choices.best(outputs, at -> outputs.get(at).size());
    }

    /**
     * Takes the output that holds the most elements and still has room.
     *
     * <pre>{@code
     * ChannelLoad busy = new ChannelLoad(5, true, false);
     * ChannelLoad idle = new ChannelLoad(0, true, false);
     * DispatchStrategy.mostLoaded().choose("job", 0, List.of(idle, busy)); // => 1
     * }</pre>
     */
    static <T> DispatchStrategy<T> mostLoaded() {
        return (element, index, outputs) ->
                Choices.best(outputs, at -> -outputs.get(at).size());
    }
}
