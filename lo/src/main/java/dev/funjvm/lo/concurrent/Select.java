package dev.funjvm.lo.concurrent;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.lo.internal.Dice;
import dev.funjvm.lo.internal.channel.CallbackWait;
import dev.funjvm.lo.internal.channel.ChannelCore;
import dev.funjvm.lo.internal.channel.SelectCase;
import dev.funjvm.lo.internal.channel.SelectTimeout;
import dev.funjvm.lo.internal.channel.Selector;
import dev.funjvm.lo.internal.time.Durations;
import dev.funjvm.mo.Option;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Waits on several channels at once, and makes exactly one of its sends and receives happen.
 *
 * <p>Of the cases that are ready, each has the same chance. The others take nothing and deliver nothing. The handler of
 * the chosen one runs afterwards, on the calling thread and under no lock, and gives the result.
 *
 * <p>A select is an immutable description, so it can be awaited again and again, and by many threads. It does not poll
 * and starts no thread.
 *
 * @param <R> the type that the handlers return
 */
public final class Select<R extends @Nullable Object> {
    private final Selector<R> selector;
    private final @Nullable SelectTimeout<R> timeout;

    private Select(Selector<R> selector, @Nullable SelectTimeout<R> timeout) {
        this.selector = selector;
        this.timeout = timeout;
    }

    // region Cases

    /**
     * Creates a select with no cases.
     *
     * <pre>{@code
     * Channel<String> mail = Channel.bounded(1);
     * Channel<String> phone = Channels.from(0, List.of("ring"));
     * Select<String> next = Select.<String>create()
     *         .onReceive(mail, letter -> "read " + letter)
     *         .onReceive(phone, call -> "answer " + call);
     * next.await(); // => "answer Some(ring)"
     * }</pre>
     */
    public static <R extends @Nullable Object> Select<R> create() {
        return new Select<R>(new Selector<R>(List.of(), Dice.ANY_THREAD), null);
    }

    /**
     * Adds a receive. The handler gets what {@link Receiver#receive} would return: an element, or {@code None}.
     *
     * <pre>{@code
     * Channel<Integer> jobs = Channels.from(0, List.of(7));
     * Select<String> next = Select.<String>create().onReceive(jobs, job -> job.fold(() -> "done", n -> "job " + n));
     * next.await(); // => "job 7"
     * next.await(); // => "done"
     * }</pre>
     *
     * <p>A channel that is closed and drained is always ready, so a loop should go on with a select that leaves it out.
     * If it was closed with a failure, choosing this case throws that failure.
     */
    public <T> Select<R> onReceive(Receiver<T> source, Function<? super Option<T>, ? extends R> handler) {
        ChannelCore<T> channel = Channel.coreOf(source);
        requireNonNull(handler, "handler is null");
        return with(new SelectCase<T, R>(channel, null, received -> {
            if (received.isNone()) {
                channel.throwIfFailed();
            }
            return handler.apply(received);
        }));
    }

    /**
     * Adds a send of {@code element}. The handler runs once it has been accepted.
     *
     * <pre>{@code
     * Channel<String> busy = Channel.bounded(0);
     * Channel<String> idle = Channel.bounded(1);
     * Select<String> either = Select.<String>create().onSend(busy, "job", () -> "busy").onSend(idle, "job", () -> "idle");
     * either.await(); // => "idle"
     * idle.receive(); // => Some(job)
     * }</pre>
     *
     * <p>A closed channel is always ready, and choosing this case then throws a {@link ChannelClosedException}. A select
     * never sends to one of its own receives.
     */
    public <T> Select<R> onSend(Sender<T> target, T element, Supplier<? extends R> handler) {
        ChannelCore<T> channel = Channel.coreOfSender(target);
        requireNonNull(element, "element is null");
        requireNonNull(handler, "handler is null");
        return with(new SelectCase<T, R>(channel, element, sent -> {
            if (sent.isNone()) {
                throw new ChannelClosedException(channel.failure());
            }
            return handler.get();
        }));
    }

    /**
     * Ends each wait after {@code timeout}, with the result of {@code handler}. It replaces any earlier timeout.
     *
     * <pre>{@code
     * Channel<String> silent = Channel.bounded(1);
     * Select<String> next = Select.<String>create().onReceive(silent, reply -> "got " + reply);
     * next.onTimeout(Duration.ofMillis(1), () -> "no reply").await(); // => "no reply"
     * }</pre>
     *
     * <p>A case that is ready at the start wins, even over a timeout of zero.
     *
     * @throws IllegalArgumentException if {@code timeout} is negative
     */
    public Select<R> onTimeout(Duration timeout, Supplier<? extends R> handler) {
        return onTimeout(timeout, AlarmClock.system(), handler);
    }

    /** Ends each wait after {@code timeout} on {@code clock}, with the result of {@code handler}. */
    public Select<R> onTimeout(Duration timeout, AlarmClock clock, Supplier<? extends R> handler) {
        long nanos = Durations.nanos(timeout, "timeout");
        requireNonNull(clock, "clock is null");
        requireNonNull(handler, "handler is null");
        return new Select<R>(selector, new SelectTimeout<R>(nanos, clock, handler));
    }

    /**
     * Chooses among ready cases by drawing from {@code random}, on whichever thread uses the select.
     *
     * <pre>{@code
     * Channel<String> sink = Channel.unbounded();
     * Select<String> coin = Select.<String>create().onSend(sink, "x", () -> "heads").onSend(sink, "x", () -> "tails");
     * coin.random(new Random(7)).await().equals(coin.random(new Random(7)).await()); // => true
     * }</pre>
     *
     * <p>On Android it needs API 35.
     */
    public Select<R> random(RandomGenerator random) {
        return new Select<R>(new Selector<R>(selector.cases(), Dice.of(random)), timeout);
    }

    // region Running

    /**
     * Waits until a case happens, and returns the result of its handler.
     *
     * <pre>{@code
     * Channel<Integer> numbers = Channels.from(0, List.of(21));
     * Select.<Integer>create().onReceive(numbers, n -> n.orElseThrow() * 2).await(); // => 42
     * }</pre>
     *
     * <p>An interrupt withdraws every case. If it comes just as one happens, that one is handled and the interrupt flag
     * stays set.
     *
     * @throws IllegalStateException if there is neither a case nor a timeout
     */
    @CanIgnoreReturnValue
    public R await() throws InterruptedException {
        checkCanEnd();
        return selector.await(timeout);
    }

    /**
     * Handles a case that is ready now, or else returns the result of {@code fallback}. It never waits, and so ignores
     * the timeout and the interrupt flag.
     *
     * <pre>{@code
     * Channel<String> mail = Channel.bounded(1);
     * Select<String> next = Select.<String>create().onReceive(mail, letter -> "got " + letter);
     * next.nowOr(() -> "nothing"); // => "nothing"
     * mail.send("bill");
     * next.nowOr(() -> "nothing"); // => "got Some(bill)"
     * }</pre>
     */
    @CanIgnoreReturnValue
    public R nowOr(Supplier<? extends R> fallback) {
        return selector.nowOr(requireNonNull(fallback, "fallback is null"));
    }

    /**
     * Begins a wait that blocks no thread, for an event loop or a coroutine. Once a case has happened, {@code onReady}
     * is called, and {@link SelectRun#result} runs the handler.
     *
     * <pre>{@code
     * Channel<String> mail = Channel.bounded(0);
     * CompletableFuture<SelectRun<String>> ready = new CompletableFuture<>();
     * Select.<String>create().onReceive(mail, letter -> "got " + letter).start(ready::complete);
     * mail.send("bill");
     * ready.thenApplyAsync(SelectRun::result).get(); // => "got Some(bill)"
     * }</pre>
     *
     * <p>{@code onReady} runs inside this call if a case is ready, and otherwise on the thread that makes one happen, or
     * a timer's. It holds that thread up, so it should only pass the run on. What it throws goes to that thread's
     * uncaught exception handler.
     *
     * @throws IllegalStateException if there is neither a case nor a timeout
     */
    @CanIgnoreReturnValue
    public SelectRun<R> start(Consumer<? super SelectRun<R>> onReady) {
        return start(AlarmClock.system(), onReady);
    }

    /**
     * Begins such a wait for a caller that has a timer of its own. A timeout that would follow a system clock follows
     * {@code standIn}; one that was given another clock keeps it.
     */
    @CanIgnoreReturnValue
    public SelectRun<R> start(AlarmClock standIn, Consumer<? super SelectRun<R>> onReady) {
        requireNonNull(standIn, "standIn is null");
        checkCanEnd();
        SelectTimeout<R> limit = timeout == null ? null : timeout.with(standIn);
        return SelectRun.<R>started(onReady, signal -> new CallbackWait<R>(selector, limit, signal));
    }

    private Select<R> with(SelectCase<?, R> selectCase) {
        List<SelectCase<?, R>> cases = new ArrayList<>(selector.cases().size() + 1);
        cases.addAll(selector.cases());
        cases.add(selectCase);
        return new Select<R>(new Selector<R>(cases, selector.dice()), timeout);
    }

    private void checkCanEnd() {
        if (selector.cases().isEmpty() && timeout == null) {
            throw new IllegalStateException("a select with neither a case nor a timeout would wait for ever");
        }
    }
}
