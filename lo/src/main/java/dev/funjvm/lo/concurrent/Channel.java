package dev.funjvm.lo.concurrent;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.lo.internal.channel.ChannelCore;
import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.mo.Option;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A queue between threads that can be closed, by its senders when they are done or by a receiver that has had enough.
 *
 * <p>The operations are those of {@link Sender} and {@link Receiver}; {@link Channels} fills, merges and splits
 * channels, and {@link Select} waits on several at once. Elements arrive in the order they were accepted, and blocked
 * threads are served in the order they came. What a thread did before sending an element is visible to the thread that
 * receives it. Waiting does not pin a virtual thread.
 */
public final class Channel<T> implements Sender<T>, Receiver<T> {
    final ChannelCore<T> core;

    Channel(ChannelCore<T> core) {
        this.core = core;
    }

    /**
     * Creates a channel that buffers up to {@code capacity} elements. With 0 it is a rendezvous: a send waits until a
     * receiver takes the element.
     *
     * <pre>{@code
     * Channel.bounded(1).trySend("buffered"); // => SENT
     * Channel.bounded(0).trySend("nobody is waiting"); // => FULL
     * }</pre>
     *
     * <p>The buffer grows as it is used, so a large capacity costs nothing by itself.
     *
     * @throws IllegalArgumentException if {@code capacity} is negative
     */
    public static <T> Channel<T> bounded(int capacity) {
        return new Channel<>(new ChannelCore<T>(capacity, null));
    }

    /**
     * Creates a channel whose senders never wait. It holds every element that has not been received.
     *
     * <pre>{@code
     * Channel<Integer> backlog = Channel.unbounded();
     * backlog.sendAll(Seq.iterate(1, n -> n + 1).take(10_000));
     * backlog.size(); // => 10000
     * }</pre>
     */
    public static <T> Channel<T> unbounded() {
        return bounded(Integer.MAX_VALUE);
    }

    static <T> ChannelCore<T> coreOf(Receiver<T> source) {
        requireNonNull(source, "source is null");
        return source instanceof ReceiveOnly<T> view ? view.channel().core : ((Channel<T>) source).core;
    }

    static <T> ChannelCore<T> coreOfSender(Sender<T> target) {
        requireNonNull(target, "target is null");
        return target instanceof SendOnly<T> view ? view.channel().core : ((Channel<T>) target).core;
    }

    /**
     * Returns a view that can only send and close.
     *
     * <pre>{@code
     * Channel<String> mail = Channel.bounded(1);
     * try (Sender<String> outbox = mail.sender()) {
     *     outbox.send("letter");
     * }
     * mail.toSeq().toList(); // => [letter]
     * }</pre>
     */
    public Sender<T> sender() {
        return new SendOnly<>(this);
    }

    /**
     * Returns a view that can only receive and cancel.
     *
     * <pre>{@code
     * Channel<String> mail = Channel.bounded(1);
     * Receiver<String> inbox = mail.receiver();
     * mail.send("letter");
     * inbox.receive(); // => Some(letter)
     * }</pre>
     */
    public Receiver<T> receiver() {
        return new ReceiveOnly<>(this);
    }

    /**
     * Counts the buffered elements. Those of blocked senders are not among them.
     *
     * <pre>{@code
     * Channel<String> mail = Channel.bounded(8);
     * mail.send("letter");
     * mail.size(); // => 1
     * }</pre>
     */
    public int size() {
        return core.load().size();
    }

    /**
     * Returns how many elements the buffer can hold, which is {@link Integer#MAX_VALUE} if it is unbounded.
     *
     * <pre>{@code
     * Channel.bounded(8).capacity(); // => 8
     * }</pre>
     */
    public int capacity() {
        return core.capacity();
    }

    /**
     * Sends {@code element}, waiting for room or for a receiver.
     *
     * <pre>{@code
     * Channel<String> mail = Channel.bounded(1);
     * mail.send("letter");
     * mail.receive(); // => Some(letter)
     * }</pre>
     *
     * @throws ChannelClosedException if the channel is closed before the element is accepted
     */
    @Override
    public void send(T element) throws InterruptedException {
        if (core.send(element, Deadline.NEVER) != SendOutcome.SENT) {
            throw new ChannelClosedException(core.failure());
        }
    }

    /**
     * Sends {@code element} if that is possible at once, or within a timeout if one is given.
     *
     * <pre>{@code
     * Channel<String> mail = Channel.bounded(1);
     * mail.trySend("first"); // => SENT
     * mail.trySend("second", Duration.ofMillis(1)); // => FULL
     * mail.close();
     * mail.trySend("third"); // => CLOSED
     * }</pre>
     */
    @Override
    @CanIgnoreReturnValue
    public SendOutcome trySend(T element) {
        return core.trySend(element);
    }

    @Override
    @CanIgnoreReturnValue
    public SendOutcome trySend(T element, Duration timeout, AlarmClock clock) throws InterruptedException {
        return core.send(element, Deadline.after(timeout, "timeout", clock));
    }

    /**
     * Waits for the next element; the answer is {@code None} once the channel is closed and drained.
     *
     * <pre>{@code
     * Channel<String> mail = Channels.from(0, List.of("letter"));
     * mail.receive(); // => Some(letter)
     * mail.receive(); // => None
     * }</pre>
     */
    @Override
    @CanIgnoreReturnValue
    public Option<T> receive() throws InterruptedException {
        T element = core.receive(Deadline.NEVER);
        if (element != null) {
            return Option.some(element);
        }
        core.throwIfFailed();
        return Option.none();
    }

    /**
     * Takes the next element if there is one now, or within a timeout if one is given.
     *
     * <pre>{@code
     * Channel<String> mail = Channel.bounded(1);
     * mail.tryReceive(Duration.ofMillis(1)); // => Empty
     * mail.send("letter");
     * mail.close();
     * mail.tryReceive(); // => Element(letter)
     * mail.tryReceive(); // => Closed
     * }</pre>
     */
    @Override
    @CanIgnoreReturnValue
    public Received<T> tryReceive() {
        return explain(core.tryReceive());
    }

    @Override
    @CanIgnoreReturnValue
    public Received<T> tryReceive(Duration timeout, AlarmClock clock) throws InterruptedException {
        return explain(core.receive(Deadline.after(timeout, "timeout", clock)));
    }

    /**
     * Says that no more elements will come.
     *
     * <pre>{@code
     * Channel<String> mail = Channel.bounded(1);
     * mail.send("last");
     * mail.close();
     * mail.receive(); // => Some(last)
     * mail.receive(); // => None
     * }</pre>
     */
    @Override
    public void close() {
        core.close(null);
    }

    /**
     * Closes the channel with a failure, which every receiver gets once the buffer is drained.
     *
     * <pre>{@code
     * Channel<String> rows = Channel.bounded(1);
     * rows.send("header");
     * rows.closeExceptionally(new IOException("connection reset")); // => true
     * rows.receive(); // => Some(header)
     * rows.receive(); // => throws UncheckedIOException
     * }</pre>
     */
    @Override
    @CanIgnoreReturnValue
    public boolean closeExceptionally(Throwable failure) {
        return core.close(requireNonNull(failure, "failure is null"));
    }

    /**
     * Says that no more elements are wanted, and returns those that were still buffered.
     *
     * <pre>{@code
     * Channel<String> mail = Channel.bounded(2);
     * mail.send("unread");
     * mail.cancel(); // => [unread]
     * mail.trySend("late"); // => CLOSED
     * }</pre>
     */
    @Override
    @CanIgnoreReturnValue
    public List<T> cancel() {
        return core.cancel();
    }

    /**
     * Tells whether the channel has been closed or cancelled.
     *
     * <pre>{@code
     * Channel<String> mail = Channel.bounded(1);
     * mail.cancel();
     * mail.isClosed(); // => true
     * }</pre>
     */
    @Override
    public boolean isClosed() {
        return core.isClosed();
    }

    @Override
    public String toString() {
        ChannelLoad load = core.load();
        String limit = capacity() == Integer.MAX_VALUE ? "unbounded" : String.valueOf(capacity());
        return "Channel(" + load.size() + "/" + limit + (load.isClosed() ? ", closed)" : ")");
    }

    private Received<T> explain(@Nullable T element) {
        if (element != null) {
            return new Received.Element<>(element);
        }
        if (!core.isDrained()) {
            return new Received.Empty<>();
        }
        core.throwIfFailed();
        return new Received.Closed<>();
    }
}
