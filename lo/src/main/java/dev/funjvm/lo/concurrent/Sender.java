package dev.funjvm.lo.concurrent;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.iter.Seq;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The sending side of a {@link Channel}.
 *
 * <p>A send either delivers its element or fails, never both. If an interrupt comes just as the element is taken, the
 * send succeeds and leaves the interrupt flag set. Elements may not be null.
 */
public sealed interface Sender<T> extends AutoCloseable permits Channel, SendOnly {
    /**
     * Sends {@code element}, waiting for room or for a receiver.
     *
     * <pre>{@code
     * Sender<String> outbox = Channel.<String>bounded(1).sender();
     * outbox.send("letter");
     * outbox.trySend("one too many"); // => FULL
     * }</pre>
     *
     * @throws ChannelClosedException if the channel is closed before the element is accepted
     */
    void send(T element) throws InterruptedException;

    /**
     * Sends {@code element} if that is possible at once, or within a timeout if one is given.
     *
     * <pre>{@code
     * Sender<String> outbox = Channel.<String>bounded(1).sender();
     * outbox.trySend("first"); // => SENT
     * outbox.trySend("second", Duration.ofMillis(1)); // => FULL
     * }</pre>
     */
    @CanIgnoreReturnValue
    SendOutcome trySend(T element);

    /** Sends {@code element}, waiting at most {@code timeout}, which may not be negative. */
    @CanIgnoreReturnValue
    default SendOutcome trySend(T element, Duration timeout) throws InterruptedException {
        return trySend(element, timeout, AlarmClock.system());
    }

    /** Sends {@code element}, waiting at most {@code timeout} on {@code clock}. */
    @CanIgnoreReturnValue
    SendOutcome trySend(T element, Duration timeout, AlarmClock clock) throws InterruptedException;

    /**
     * Sends the elements in order on the calling thread, and leaves the channel open. To send them in the background,
     * see {@link Channels#from}.
     *
     * <pre>{@code
     * Channel<Integer> numbers = Channel.unbounded();
     * numbers.sendAll(Seq.of(1, 2, 3));
     * numbers.size(); // => 3
     * }</pre>
     *
     * @throws ChannelClosedException if the channel is closed before the last element is accepted
     */
    default void sendAll(Iterable<? extends T> elements) throws InterruptedException {
        AtomicReference<@Nullable InterruptedException> interrupt = new AtomicReference<>();
        Seq.<T>from(elements).forEachWhile(element -> {
            try {
                send(element);
            } catch (InterruptedException e) {
                // The flag carries the interrupt past the source's clean-up, which may itself fail.
                Thread.currentThread().interrupt();
                interrupt.set(e);
            }
            return interrupt.get() == null;
        });
        InterruptedException caught = interrupt.get();
        if (caught != null) {
            Thread.interrupted();
            throw caught;
        }
    }

    /**
     * Says that no more elements will come. Buffered ones can still be received, and blocked senders fail. Closing
     * again does nothing.
     *
     * <pre>{@code
     * Sender<String> outbox = Channel.<String>bounded(1).sender();
     * outbox.close();
     * outbox.trySend("late"); // => CLOSED
     * }</pre>
     */
    @Override
    void close();

    /**
     * Closes the channel with a failure, which every receiver gets once the buffer is drained.
     *
     * <pre>{@code
     * Sender<String> outbox = Channel.<String>bounded(1).sender();
     * outbox.closeExceptionally(new IOException("connection reset")); // => true
     * outbox.closeExceptionally(new IOException("too late")); // => false
     * }</pre>
     *
     * <p>An unchecked failure is thrown as it is, and a checked one as the cause of an unchecked one.
     *
     * @return false if the channel was already closed, in which case no receiver will see {@code failure}
     */
    @CanIgnoreReturnValue
    boolean closeExceptionally(Throwable failure);

    /**
     * Tells whether the channel has been closed or cancelled. It may still hold elements to receive.
     *
     * <pre>{@code
     * Sender<String> outbox = Channel.<String>bounded(1).sender();
     * outbox.isClosed(); // => false
     * }</pre>
     */
    boolean isClosed();
}
