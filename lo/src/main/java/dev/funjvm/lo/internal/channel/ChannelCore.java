package dev.funjvm.lo.internal.channel;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.concurrent.ChannelLoad;
import dev.funjvm.lo.concurrent.SendOutcome;
import dev.funjvm.lo.internal.Failures;
import dev.funjvm.lo.internal.Inputs;
import dev.funjvm.lo.internal.time.Deadline;
import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The state of a channel, and every step that changes it.
 *
 * <p>Each step happens under one lock. A blocked thread does not compete again when it wakes: its partner finishes the
 * transfer for it. One that gives up must first withdraw under the same lock, and if it finds the transfer done it
 * reports success. That is why a send either delivers or fails, never both.
 */
public final class ChannelCore<T> {
    private final int capacity;
    private final WaitLine<T> line;
    private final ArrayDeque<T> buffer = new ArrayDeque<>();
    private final CompletableFuture<Boolean> closing = new CompletableFuture<>();
    private final @Nullable Runnable onDemand;
    private boolean closed;
    private @Nullable Throwable failure;

    /** {@code onDemand} runs, outside the lock, whenever a receiver may have made room. */
    public ChannelCore(int capacity, @Nullable Runnable onDemand) {
        // A hand-off needs both threads for each element; with a buffer, one can get on while the other stays away.
        this(capacity, new WaitLine<>(capacity < 16 ? 1 : 64), onDemand);
    }

    public ChannelCore(int capacity, WaitLine<T> line, @Nullable Runnable onDemand) {
        Inputs.atLeast(0, capacity, "capacity");
        this.capacity = capacity;
        this.line = line;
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
        Failures.throwIfInterrupted();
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
            sender = line.add(element);
        } finally {
            line.unlock();
        }
        return switch (await(sender, deadline)) {
            case MATCHED -> SendOutcome.SENT;
            case CLOSED -> SendOutcome.CLOSED;
            case WAITING -> SendOutcome.FULL;
        };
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
        Failures.throwIfInterrupted();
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
            receiver = line.add(null);
        } finally {
            line.unlock();
            signalDemand();
        }
        await(receiver, deadline);
        return receiver.element;
    }

    /** Tells whether no element can ever be received again. */
    public boolean isDrained() {
        return locked(() -> closed && buffer.isEmpty());
    }

    /** What the channel was closed with; to be asked once it is seen to be closed. */
    @Nullable
    public Throwable failure() {
        return failure;
    }

    /** Throws what the channel was closed with, if anything; to be called once it is seen to be drained. */
    public void throwIfFailed() {
        if (failure != null) {
            throw Failures.fromOtherThread(failure);
        }
    }

    public boolean close(@Nullable Throwable cause) {
        boolean wasOpen = locked(() -> shut(cause));
        closing.complete(true);
        return wasOpen;
    }

    public List<T> cancel() {
        List<T> unreceived = locked(() -> {
            shut(null);
            List<T> rest = List.copyOf(buffer);
            buffer.clear();
            return rest;
        });
        closing.complete(true);
        return unreceived;
    }

    /** Runs {@code action}, which must not throw, when the channel is closed or cancelled. */
    @SuppressWarnings("FutureReturnValueIgnored") // The action has no outcome.
    public void whenClosed(Runnable action) {
        closing.thenRun(action);
    }

    public int capacity() {
        return capacity;
    }

    public ChannelLoad load() {
        return locked(() -> {
            Waiter<T> first = line.first();
            boolean hasRoom = buffer.size() < capacity || (first != null && !first.isSender);
            return new ChannelLoad(buffer.size(), hasRoom && !closed, closed);
        });
    }

    private SendOutcome offer(T element) {
        if (closed) {
            return SendOutcome.CLOSED;
        }
        Waiter<T> receiver = line.first();
        if (receiver != null && !receiver.isSender) {
            receiver.element = element;
            line.settle(receiver, Waiter.State.MATCHED);
        } else if (buffer.size() < capacity) {
            buffer.addLast(element);
        } else {
            return SendOutcome.FULL;
        }
        return SendOutcome.SENT;
    }

    private @Nullable T poll() {
        T oldest = buffer.pollFirst();
        Waiter<T> sender = line.first();
        if (sender == null || !sender.isSender) {
            return oldest;
        }
        T offered = requireNonNull(sender.element);
        line.settle(sender, Waiter.State.MATCHED);
        if (oldest == null) {
            return offered;
        }
        buffer.addLast(offered);
        return oldest;
    }

    private boolean shut(@Nullable Throwable cause) {
        if (closed) {
            return false;
        }
        closed = true;
        failure = cause;
        for (Waiter<T> waiter = line.first(); waiter != null; waiter = line.first()) {
            line.settle(waiter, Waiter.State.CLOSED);
        }
        return true;
    }

    /** Returns the waiter's answer, or {@code WAITING} if it withdrew at the deadline. */
    private Waiter.State await(Waiter<T> waiter, Deadline deadline) throws InterruptedException {
        if (line.spins()) {
            waiter.linger(deadline);
        }
        if (!waiter.isSettled()) {
            try {
                waiter.park(deadline);
            } finally {
                withdraw(waiter);
            }
        }
        if (!waiter.isSettled()) {
            Failures.throwIfInterrupted();
        }
        return waiter.state;
    }

    private void withdraw(Waiter<T> waiter) {
        if (waiter.isSettled()) {
            return;
        }
        line.lock();
        try {
            if (!waiter.isSettled()) {
                line.remove(waiter);
            }
        } finally {
            line.unlock();
        }
    }

    private void signalDemand() {
        if (onDemand != null) {
            onDemand.run();
        }
    }

    /** For the steps that are not taken for each element. */
    private <R> R locked(Supplier<R> step) {
        line.lock();
        try {
            return step.get();
        } finally {
            line.unlock();
        }
    }
}
