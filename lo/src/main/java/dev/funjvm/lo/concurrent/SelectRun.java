package dev.funjvm.lo.concurrent;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.lo.internal.channel.CallbackWait;
import dev.funjvm.lo.internal.channel.SelectTimeout;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Select} that has been {@linkplain Select#start started}. It ends with either {@link #result} or {@link
 * #withdraw}, from any thread.
 */
public final class SelectRun<R extends @Nullable Object> {
    final CallbackWait<R> wait;

    SelectRun(@Nullable SelectTimeout<R> timeout, Consumer<? super SelectRun<R>> onReady) {
        this.wait = new CallbackWait<R>(timeout, () -> onReady.accept(this));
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
     * @throws IllegalStateException if no case has happened yet, or the result has been taken already
     * @throws java.util.concurrent.CancellationException if the select was withdrawn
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
     * <p>An element that was received goes back to the head of its channel, even if the channel is full or has been
     * closed since. Other receivers may have taken later elements, or seen the end, in the meantime.
     */
    @CanIgnoreReturnValue
    public boolean withdraw() {
        return wait.withdraw();
    }
}
