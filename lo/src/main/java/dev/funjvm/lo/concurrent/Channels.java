package dev.funjvm.lo.concurrent;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Emitter;
import dev.funjvm.iter.Seq;
import dev.funjvm.lo.internal.channel.Batcher;
import dev.funjvm.lo.internal.channel.ChannelCore;
import dev.funjvm.lo.internal.pump.FanIn;
import dev.funjvm.lo.internal.pump.Feed;
import dev.funjvm.lo.internal.pump.Splitter;
import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.mo.ThrowingConsumer;
import dev.funjvm.mo.effect.Threads;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Fills, merges, splits and batches {@linkplain Channel channels}.
 *
 * <p>The channels returned here are filled in the background, and closed when their source ends. A failure upstream
 * reaches every one of them, after the elements it had already accepted. {@linkplain Receiver#cancel Cancelling} or
 * closing them stops the work and cancels their sources; a failure that no receiver has met by then, or that comes
 * later, goes to the uncaught exception handler.
 *
 * <p>The work runs on {@link Threads#executor()} unless an executor is given. Each task keeps its thread until its
 * source ends, but while it waits it lends its place to queued work that its receivers wait for. If the executor refuses
 * a task, or runs it on the calling thread and it would have to wait, the call throws.
 */
public final class Channels {
    private Channels() {}

    // region Filling

    /**
     * Returns a channel that gets the elements of a list, a {@link Seq} or any other iterable.
     *
     * <pre>{@code
     * Channel<String> names = Channels.from(2, List.of("Ada", "Alan", "Grace"));
     * names.toSeq().toList(); // => [Ada, Alan, Grace]
     * }</pre>
     *
     * <p>Draws at most {@code capacity + 1} elements ahead of the receivers. Cancelling interrupts the task.
     *
     * @throws IllegalArgumentException if {@code capacity} is negative
     */
    public static <T> Channel<T> from(int capacity, Iterable<? extends T> elements) {
        return from(capacity, Threads.executor(), elements);
    }

    /** Returns a channel that a task on {@code executor} fills with {@code elements}. */
    public static <T> Channel<T> from(int capacity, Executor executor, Iterable<? extends T> elements) {
        return new Channel<>(new Feed<T>(capacity, elements).start(executor));
    }

    /**
     * Returns a channel that gets what {@code producer} emits. The producer is written as for {@link Seq#produce}.
     *
     * <pre>{@code
     * Channel<Integer> squares = Channels.produce(2, out -> {
     *     for (int n = 1; out.emit(n * n); n++) {}
     * });
     * squares.toSeq().take(4).toList(); // => [1, 4, 9, 16]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code capacity} is negative
     */
    public static <T> Channel<T> produce(int capacity, ThrowingConsumer<? super Emitter<T>> producer) {
        return produce(capacity, Threads.executor(), producer);
    }

    /** Returns a channel that gets what {@code producer} emits while it runs on {@code executor}. */
    public static <T> Channel<T> produce(
            int capacity, Executor executor, ThrowingConsumer<? super Emitter<T>> producer) {
        return from(capacity, executor, Seq.<T>produce(producer));
    }

    // region Merging and splitting

    /**
     * Merges {@code sources} into one channel, which closes when all of them have. Each source keeps its order.
     *
     * <pre>{@code
     * Channel<Integer> odd = Channels.from(0, List.of(1, 3));
     * Channel<Integer> even = Channels.from(0, List.of(2, 4));
     * Channels.fanIn(8, List.of(odd, even)).toSeq().sumLong(n -> n); // => 10
     * }</pre>
     *
     * <p>One task serves the sources in turn. The first failure closes the result and cancels the other sources.
     *
     * @throws IllegalArgumentException if {@code capacity} is negative
     */
    public static <T> Channel<T> fanIn(int capacity, List<? extends Receiver<? extends T>> sources) {
        return fanIn(capacity, Threads.executor(), sources);
    }

    /** Merges {@code sources} into one channel, with a task on {@code executor}. */
    public static <T> Channel<T> fanIn(int capacity, Executor executor, List<? extends Receiver<? extends T>> sources) {
        List<ChannelCore<? extends T>> inputs = new ArrayList<>();
        for (Receiver<? extends T> source : requireNonNull(sources, "sources is null")) {
            inputs.add(Channel.coreOf(requireNonNull(source, "sources contains null")));
        }
        return new Channel<>(new FanIn<T>(capacity, inputs).start(executor));
    }

    /**
     * Copies every element of {@code source} to each of {@code count} channels.
     *
     * <pre>{@code
     * List<Channel<String>> readers = Channels.fanOut(Channels.from(0, List.of("news", "sport")), 2, 8);
     * readers.get(0).toSeq().toList(); // => [news, sport]
     * readers.get(1).toSeq().toList(); // => [news, sport]
     * }</pre>
     *
     * <p>The slowest output sets the pace, and a cancelled one is left out. To give each element to only one output,
     * see {@link #dispatch} and {@link #shard}.
     *
     * @throws IllegalArgumentException if {@code count} is less than 1 or {@code capacity} is negative
     */
    public static <T> List<Channel<T>> fanOut(Receiver<? extends T> source, int count, int capacity) {
        return fanOut(source, count, capacity, Threads.executor());
    }

    /** Copies every element of {@code source} to each of {@code count} channels, with a task on {@code executor}. */
    public static <T> List<Channel<T>> fanOut(
            Receiver<? extends T> source, int count, int capacity, Executor executor) {
        return opened(new Splitter<T>(Channel.coreOf(source), count, capacity, executor).broadcast());
    }

    /**
     * Gives each element of {@code source} to one of {@code count} channels, chosen by {@code strategy}.
     *
     * <pre>{@code
     * Channel<Integer> jobs = Channels.from(0, List.of(1, 2, 3, 4, 5));
     * List<Channel<Integer>> queues = Channels.dispatch(jobs, 2, 8, DispatchStrategy.roundRobin());
     * queues.get(0).toSeq().toList(); // => [1, 3, 5]
     * queues.get(1).toSeq().toList(); // => [2, 4]
     * }</pre>
     *
     * <p>While all outputs are full, it waits for the first to have room. An output of capacity 0 has room only while
     * a receiver waits on it.
     *
     * @throws IllegalArgumentException if {@code count} is less than 1 or {@code capacity} is negative
     */
    public static <T> List<Channel<T>> dispatch(
            Receiver<? extends T> source, int count, int capacity, DispatchStrategy<? super T> strategy) {
        return dispatch(source, count, capacity, Threads.executor(), strategy);
    }

    /** Gives each element of {@code source} to the channel that {@code strategy} chooses, on {@code executor}. */
    public static <T> List<Channel<T>> dispatch(
            Receiver<? extends T> source,
            int count,
            int capacity,
            Executor executor,
            DispatchStrategy<? super T> strategy) {
        return opened(new Splitter<T>(Channel.coreOf(source), count, capacity, executor).dispatch(strategy));
    }

    /**
     * Splits {@code source} into {@code count} channels so that elements with equal keys go to the same one, in order.
     *
     * <pre>{@code
     * Channel<String> words = Channels.from(0, List.of("to", "the", "of", "and"));
     * List<Channel<String>> shards = Channels.shard(words, 2, 8, String::length);
     * shards.get(0).toSeq().toList(); // => [to, of]
     * shards.get(1).toSeq().toList(); // => [the, and]
     * }</pre>
     *
     * <p>The position is the key's hash code modulo {@code count}. A full shard holds up the others, and the elements
     * of a cancelled one are discarded.
     *
     * @throws IllegalArgumentException if {@code count} is less than 1 or {@code capacity} is negative
     */
    public static <T> List<Channel<T>> shard(
            Receiver<? extends T> source,
            int count,
            int capacity,
            Function<? super T, ? extends @Nullable Object> keyOf) {
        return shard(source, count, capacity, Threads.executor(), keyOf);
    }

    /** Splits {@code source} into {@code count} channels by key, with a task on {@code executor}. */
    public static <T> List<Channel<T>> shard(
            Receiver<? extends T> source,
            int count,
            int capacity,
            Executor executor,
            Function<? super T, ? extends @Nullable Object> keyOf) {
        return opened(new Splitter<T>(Channel.coreOf(source), count, capacity, executor).shard(keyOf));
    }

    // region Batching

    /**
     * Receives up to {@code size} elements. A batch cut short by a timeout, an interrupt, closing or a failure still
     * holds what was taken, and says why it ended.
     *
     * <pre>{@code
     * Channel<Integer> rows = Channel.unbounded();
     * rows.sendAll(List.of(1, 2, 3));
     * Channels.batch(rows, 2); // => Batch[elements=[1, 2], end=FULL]
     * Channels.batch(rows, 2, Duration.ofMillis(1)); // => Batch[elements=[3], end=TIMEOUT]
     * }</pre>
     *
     * <p>The channel's failure is thrown only when there is no element to hand over. For one batch after another, see
     * {@link #batches}.
     *
     * @throws IllegalArgumentException if {@code size} is less than 1 or a timeout is negative
     */
    public static <T> Batch<T> batch(Receiver<T> source, int size) {
        return new Batcher<>(source, Channel.coreOf(source), size).take(Deadline.NEVER);
    }

    /** Receives up to {@code size} elements, waiting at most {@code timeout} in all. */
    public static <T> Batch<T> batch(Receiver<T> source, int size, Duration timeout) {
        return batch(source, size, timeout, AlarmClock.system());
    }

    /** Receives up to {@code size} elements, waiting at most {@code timeout} on {@code clock} in all. */
    public static <T> Batch<T> batch(Receiver<T> source, int size, Duration timeout, AlarmClock clock) {
        return new Batcher<>(source, Channel.coreOf(source), size).take(Deadline.after(timeout, "timeout", clock));
    }

    /**
     * Returns the elements in lists, each handed over when it has {@code size} elements or {@code maxWait} after its
     * first. No list is empty, and one cut short by a failure or an interrupt comes before the exception.
     *
     * <pre>{@code
     * Channel<Integer> rows = Channels.from(8, List.of(1, 2, 3, 4, 5));
     * Channels.batches(rows, 2, Duration.ofMinutes(1)).toList(); // => [[1, 2], [3, 4], [5]]
     * }</pre>
     *
     * <p>Holds one list at a time. Like {@link Receiver#toSeq}, it runs once and then cancels the channel.
     *
     * @throws IllegalArgumentException if {@code size} is less than 1 or {@code maxWait} is negative
     */
    public static <T> Seq<List<T>> batches(Receiver<T> source, int size, Duration maxWait) {
        return batches(source, size, maxWait, AlarmClock.system());
    }

    /** Returns the elements in lists of up to {@code size}, waiting at most {@code maxWait} on {@code clock} for each. */
    public static <T> Seq<List<T>> batches(Receiver<T> source, int size, Duration maxWait, AlarmClock clock) {
        return new Batcher<>(source, Channel.coreOf(source), size).toSeq(maxWait, clock);
    }

    /** Returns the elements in lists of {@code size}, however long they take; the last one may be shorter. */
    public static <T> Seq<List<T>> batches(Receiver<T> source, int size) {
        return batches(source, size, ChronoUnit.FOREVER.getDuration());
    }

    private static <T> List<Channel<T>> opened(List<ChannelCore<T>> outputs) {
        return Seq.from(outputs).map(Channel<T>::new).toList();
    }
}
