package dev.funjvm.lo.internal.channel;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.concurrent.ChannelLoad;
import dev.funjvm.lo.concurrent.SendOutcome;
import dev.funjvm.lo.internal.Inputs;
import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.lo.internal.time.Interruption;
import dev.funjvm.mo.effect.Failures;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.Threads;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The state of a channel, and every step that changes it.
 *
 * <p>Each step happens under one lock. A blocked thread does not compete again when it wakes: its partner finishes the
 * transfer for it. One that gives up must end its {@link Wait} before a partner does, and if it comes too late it
 * reports success. That is why a send either delivers or fails, never both.
 *
 * <p>A receiver that may still withdraw after it is served, such as a coroutine, only reserves: the buffer keeps one
 * element more, and the receiver takes the oldest when it goes on. So elements leave in order, and none ever comes back.
 */
public final class ChannelCore<T> {
    private static final AtomicLong CREATED = new AtomicLong();

    final long number = CREATED.getAndIncrement();
    final WaitLine<T> line;

    private final int capacity;
    private final ArrayDeque<T> buffer = new ArrayDeque<>();
    private final CompletableFuture<Boolean> closing = new CompletableFuture<>();
    private final @Nullable Runnable onDemand;
    private final Predicate<BooleanSupplier> spinner;
    private int reserved;
    private volatile List<Promise<?>> pumps = List.of();
    private volatile boolean closed;
    private @Nullable Throwable failure;
    private final AtomicReference<@Nullable Runnable> ifFailureIgnored = new AtomicReference<>();

    /** {@code onDemand} runs, outside the lock, whenever a receiver may have made room. */
    public ChannelCore(int capacity, @Nullable Runnable onDemand) {
        // A hand-off needs both threads for each element; with a buffer, one can get on while the other stays away.
        this(capacity, new WaitLine<>(Threads.spinner(), capacity < 16 ? 1 : 32), Threads.spinner(), onDemand);
    }

    public ChannelCore(
            int capacity, WaitLine<T> line, Predicate<BooleanSupplier> spinner, @Nullable Runnable onDemand) {
        Inputs.atLeast(0, capacity, "capacity");
        this.capacity = capacity;
        this.line = line;
        this.spinner = spinner;
        this.onDemand = onDemand;
    }

    public SendOutcome trySend(T element) {
        requireNonNull(element, "element is null");
        line.lock();
        try {
            return offer(element);
        } finally {
            line.unlock();
        }
    }

    public SendOutcome send(T element, Deadline deadline) throws InterruptedException {
        requireNonNull(element, "element is null");
        Interruption.check();
        if (deadline.hasPassed()) {
            return trySend(element);
        }
        Waiter<T> sender;
        line.lock();
        try {
            SendOutcome outcome = offer(element);
            if (outcome != SendOutcome.FULL) {
                return outcome;
            }
            sender = line.add(/* shared= */ null, element);
        } finally {
            line.unlock();
        }
        if (!await(sender, deadline)) {
            return SendOutcome.FULL;
        }
        return sender.element == null ? SendOutcome.CLOSED : SendOutcome.SENT;
    }

    /** Returns null if there is no element; {@link #isDrained} tells why. */
    @Nullable
    public T tryReceive() {
        line.lock();
        try {
            return poll();
        } finally {
            line.unlock();
            signalDemand();
        }
    }

    /** Returns null if there is no element by the deadline; {@link #isDrained} tells why. */
    @Nullable
    public T receive(Deadline deadline) throws InterruptedException {
        Interruption.check();
        if (deadline.hasPassed()) {
            return tryReceive();
        }
        Waiter<T> receiver;
        line.lock();
        try {
            T element = poll();
            if (element != null || closed) {
                return element;
            }
            receiver = line.add(/* shared= */ null, null);
        } finally {
            line.unlock();
            signalDemand();
        }
        return await(receiver, deadline) ? receiver.element : null;
    }

    /** Tells whether no element can ever be received again. */
    public boolean isDrained() {
        return closed && locked(buffer::isEmpty);
    }

    public boolean isClosed() {
        return closed;
    }

    /** What the channel was closed with; to be asked once it is seen to be closed. */
    @Nullable
    public Throwable failure() {
        return failure;
    }

    /** Throws what the channel was closed with, if anything; to be called once it is seen to be drained. */
    public void throwIfFailed() {
        if (failure != null) {
            ifFailureIgnored.set(null);
            throw Failures.fromWorker(failure);
        }
    }

    public boolean close(@Nullable Throwable cause) {
        return close(cause, null);
    }

    /** If this closes the channel, {@code ifIgnored} runs when it is cancelled before a receiver has met the cause. */
    public boolean close(@Nullable Throwable cause, @Nullable Runnable ifIgnored) {
        boolean wasOpen = locked(() -> shut(cause, ifIgnored));
        closing.complete(true);
        return wasOpen;
    }

    public List<T> cancel() {
        List<T> unreceived = locked(() -> {
            shut(null, null);
            List<T> rest = Collections.unmodifiableList(new ArrayList<>(buffer));
            buffer.clear();
            return rest;
        });
        closing.complete(true);
        Runnable ignored = ifFailureIgnored.getAndSet(null);
        if (ignored != null) {
            ignored.run();
        }
        return unreceived;
    }

    /** Runs {@code action}, which must not throw, when the channel is closed or cancelled. */
    @SuppressWarnings("FutureReturnValueIgnored") // The action has no outcome.
    public void whenClosed(Runnable action) {
        closing.thenRun(action);
    }

    /** Returns the background tasks that fill or drain this channel, on which a wait here depends. */
    public List<Promise<?>> pumps() {
        return pumps;
    }

    public synchronized void addPumps(List<Promise<?>> more) {
        pumps = Stream.concat(pumps.stream(), more.stream())
                .filter(pump -> !pump.isSettled())
                .toList();
    }

    public int capacity() {
        return capacity;
    }

    public ChannelLoad load() {
        return locked(() -> new ChannelLoad(unreserved(), !closed && isReady(true), closed));
    }

    /** Tells, under the lock, whether a send or a receive would end without waiting. */
    boolean isReady(boolean isSend) {
        return closed || (isSend ? unreserved() < capacity : unreserved() > 0) || line.hasWaiting(!isSend);
    }

    /** Tells whether {@link #takeReserved} now has an answer: an element is kept back for it, or the channel is closed. */
    boolean tryReserve() {
        try {
            return locked(() -> {
                if (closed) {
                    return true;
                }
                boolean hasElement = prepareToTake();
                reserved += hasElement ? 1 : 0;
                return hasElement;
            });
        } finally {
            signalDemand();
        }
    }

    /** Takes the oldest element; null if the channel is closed and drained. */
    @Nullable
    T takeReserved() {
        return this.<@Nullable T>locked(() -> {
            reserved -= closed ? 0 : 1;
            return buffer.pollFirst();
        });
    }

    /** Passes the reservation on, or else frees its element, for which the buffer may have to exceed its capacity. */
    void cancelReservation() {
        line.lock();
        try {
            if (!closed) {
                reserved--;
                serveReceiver();
            }
        } finally {
            line.unlock();
        }
    }

    /** Gives the partner a brief chance to arrive before the thread parks, and tells whether it did. */
    boolean spinFor(Wait wait) {
        return spinner.test(wait::hasEnded);
    }

    /** Takes a waiter whose wait has ended out of the line. */
    void leave(Waiter<T> waiter) {
        if (waiter.wasServed()) {
            return;
        }
        line.lock();
        try {
            line.remove(waiter);
        } finally {
            line.unlock();
        }
    }

    void signalDemand() {
        if (onDemand != null) {
            onDemand.run();
        }
    }

    private SendOutcome offer(T element) {
        if (closed) {
            return SendOutcome.CLOSED;
        }
        boolean isOldest = buffer.isEmpty();
        Wait served = line.giveToReceiver(isOldest ? element : buffer.getFirst());
        if (served == null) {
            if (unreserved() >= capacity) {
                return SendOutcome.FULL;
            }
            buffer.addLast(element);
        } else if (served.reserves() || !isOldest) {
            buffer.addLast(element);
            setAsideFor(served);
        }
        return SendOutcome.SENT;
    }

    private @Nullable T poll() {
        if (buffer.isEmpty()) {
            return line.takeFromSender();
        }
        return prepareToTake() ? buffer.removeFirst() : null;
    }

    /** Lets in the sender for which taking an element makes room, and tells whether there is one to take. */
    private boolean prepareToTake() {
        T offered = unreserved() <= capacity ? line.takeFromSender() : null;
        if (offered != null) {
            buffer.addLast(offered);
        }
        return unreserved() > 0;
    }

    /** Serves the first receiver, if there is one, from the buffer. */
    private void serveReceiver() {
        Wait served = line.giveToReceiver(buffer.getFirst());
        if (served != null) {
            setAsideFor(served);
        }
    }

    private void setAsideFor(Wait served) {
        if (served.reserves()) {
            reserved++;
        } else {
            buffer.removeFirst();
        }
    }

    private int unreserved() {
        return buffer.size() - reserved;
    }

    private boolean shut(@Nullable Throwable cause, @Nullable Runnable ifIgnored) {
        if (closed) {
            return false;
        }
        failure = cause;
        ifFailureIgnored.set(ifIgnored);
        closed = true;
        // Reservations lapse, or a receiver could see the end while an element may still become free.
        while (!buffer.isEmpty() && line.hasWaiting(false)) {
            serveReceiver();
        }
        reserved = 0;
        line.dismissAll();
        return true;
    }

    /** Tells whether the waiter was served by the deadline. */
    private boolean await(Waiter<T> waiter, Deadline deadline) throws InterruptedException {
        try {
            return spinFor(waiter) || waiter.park(deadline, pumps);
        } finally {
            leave(waiter);
        }
    }

    /** For the steps that are not taken for each element. */
    private <R extends @Nullable Object> R locked(Supplier<R> step) {
        line.lock();
        try {
            return step.get();
        } finally {
            line.unlock();
        }
    }
}
