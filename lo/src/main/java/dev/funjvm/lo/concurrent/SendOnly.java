package dev.funjvm.lo.concurrent;

import java.time.Duration;

/** A view of a channel that cannot be cast back to it. */
record SendOnly<T>(Channel<T> channel) implements Sender<T> {
    @Override
    public void send(T element) throws InterruptedException {
        channel.send(element);
    }

    @Override
    public SendOutcome trySend(T element) {
        return channel.trySend(element);
    }

    @Override
    public SendOutcome trySend(T element, Duration timeout, AlarmClock clock) throws InterruptedException {
        return channel.trySend(element, timeout, clock);
    }

    @Override
    public void close() {
        channel.close();
    }

    @Override
    public boolean closeExceptionally(Throwable failure) {
        return channel.closeExceptionally(failure);
    }

    @Override
    public boolean isClosed() {
        return channel.isClosed();
    }
}
