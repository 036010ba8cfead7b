package dev.funjvm.lo.concurrent;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.lo.internal.time.StartedWait;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A wait that blocks no thread, begun by {@link Select#start} or {@link RateLimiter#start}. It ends with either {@link
 * #result} or {@link #withdraw}, from any thread.
 */
public final class SelectRun<R extends @Nullable Object> {
    private final StartedWait<R> wait;

    private SelectRun(Consumer<? super SelectRun<R>> onReady, Function<Runnable, StartedWait<R>> waitThatSignals) {
        this.wait = waitThatSignals.apply(() -> onReady.accept(this));
    }

    static <R extends @Nullable Object> SelectRun<R> started(
            Consumer<? super SelectRun<R>> onReady, Function<Runnable, StartedWait<R>> waitThatSignals) {
        SelectRun<R> run = new SelectRun<R>(requireNonNull(onReady, "onReady is null"), waitThatSignals);
        run.wait.start();
        return run;
    }

    /**
     * Runs the handler of the case that happened, on this thread, and returns or throws as {@link Select#await} does.
     *
     * <pre>{@code
     * Channel<String> mail = Channel.bounded(0);
     * SelectRun<String> run = Select.<String>create().onReceive(mail, letter -> "got " + letter).start(ready -> {});
     * mail.send("bill");
     * run.result(); // => "got Some(bill)"
     * }</pre>
     *
     * <p>A receive takes its element only now, and takes the oldest. Until then the channel keeps one back for it, unless
     * it is closed: then its last elements go to whoever asks first, and the others get {@code None}.
     *
     * @throws IllegalStateException if no case has happened yet, or the result has been taken already
     * @throws java.util.concurrent.CancellationException if the run was withdrawn
     */
    @CanIgnoreReturnValue
    public R result() {
        return wait.result();
    }

    /**
     * Gives up, and tells whether that leaves the select without effect. It does unless a send has delivered its
     * element, which {@link #result} then reports, or the result has been taken.
     *
     * <pre>{@code
     * Channel<String> mail = Channel.bounded(1);
     * SelectRun<String> run = Select.<String>create().onReceive(mail, letter -> "got " + letter).start(ready -> {});
     * mail.send("bill");
     * run.withdraw(); // => true
     * mail.receive(); // => Some(bill)
     * }</pre>
     *
     * <p>An element that was kept for the run has never left its channel, so it is not lost and nothing overtakes it.
     * The channel may then hold more than its capacity, until that element is received.
     */
    @CanIgnoreReturnValue
    public boolean withdraw() {
        return wait.withdraw();
    }
}
