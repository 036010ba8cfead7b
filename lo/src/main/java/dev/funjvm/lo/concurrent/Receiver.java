package dev.funjvm.lo.concurrent;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.iter.Seq;
import dev.funjvm.lo.internal.channel.ReceivingIterator;
import dev.funjvm.mo.Option;
import java.time.Duration;
import java.util.List;

/**
 * The receiving side of a {@link Channel}. Each element goes to exactly one receiver.
 *
 * <p>Once a channel that was {@linkplain Sender#closeExceptionally closed with a failure} is drained, every way of
 * receiving throws that failure. If an interrupt comes just as an element arrives, the element is returned and the
 * interrupt flag stays set.
 */
public sealed interface Receiver<T> permits Channel, ReceiveOnly {
    /**
     * Waits for the next element; the answer is {@code None} once the channel is closed and drained.
     *
     * <pre>{@code
     * Receiver<String> inbox = Channels.from(0, List.of("letter"));
     * inbox.receive(); // => Some(letter)
     * }</pre>
     */
    @CanIgnoreReturnValue
    Option<T> receive() throws InterruptedException;

    /**
     * Takes the next element if there is one now, or within a timeout if one is given.
     *
     * <pre>{@code
     * Receiver<String> inbox = Channel.bounded(1);
     * inbox.tryReceive(); // => Empty
     * }</pre>
     */
    @CanIgnoreReturnValue
    Received<T> tryReceive();

    /** Takes the next element, waiting at most {@code timeout}, which may not be negative. */
    @CanIgnoreReturnValue
    default Received<T> tryReceive(Duration timeout) throws InterruptedException {
        return tryReceive(timeout, AlarmClock.system());
    }

    /** Takes the next element, waiting at most {@code timeout} on {@code clock}. */
    @CanIgnoreReturnValue
    Received<T> tryReceive(Duration timeout, AlarmClock clock) throws InterruptedException;

    /**
     * Says that no more elements are wanted, and returns those that were still buffered. The channel is closed, its
     * blocked senders fail, and whatever {@link Channels} started to fill it stops.
     *
     * <pre>{@code
     * Receiver<String> inbox = Channels.from(0, List.of("letter"));
     * inbox.cancel();
     * inbox.receive(); // => None
     * }</pre>
     */
    @CanIgnoreReturnValue
    List<T> cancel();

    /**
     * Returns the elements as a sequence that can be run once, and that {@linkplain #cancel cancels} the channel when
     * the run ends. A run that stops early thus releases the senders, and discards what is buffered.
     *
     * <pre>{@code
     * Channel<Integer> naturals = Channels.from(4, Seq.iterate(1, n -> n + 1));
     * naturals.toSeq().take(3).toList(); // => [1, 2, 3]
     * naturals.isClosed(); // => true
     * }</pre>
     *
     * <p>An interrupt ends the run with an {@link dev.funjvm.mo.UncheckedException} and leaves the flag set. To leave the rest for
     * other receivers, see {@link #toSharedSeq}.
     */
    default Seq<T> toSeq() {
        return ReceivingIterator.toSeq(this::receive, this::cancel);
    }

    /**
     * Returns the elements as a sequence that can be run once, and that leaves the channel as it is when the run ends.
     * Each of several workers can run its own.
     *
     * <pre>{@code
     * Channel<Integer> jobs = Channels.from(4, List.of(1, 2, 3));
     * jobs.toSharedSeq().take(2).toList(); // => [1, 2]
     * jobs.receive(); // => Some(3)
     * }</pre>
     */
    default Seq<T> toSharedSeq() {
        return ReceivingIterator.toSeq(this::receive, () -> {});
    }
}
