package dev.funjvm.lo.concurrent;

import dev.funjvm.mo.Option;
import java.time.Duration;
import java.util.List;

/** A view of a channel that cannot be cast back to it. */
record ReceiveOnly<T>(Channel<T> channel) implements Receiver<T> {
    @Override
    public Option<T> receive() throws InterruptedException {
        return channel.receive();
    }

    @Override
    public Received<T> tryReceive() {
        return channel.tryReceive();
    }

    @Override
    public Received<T> tryReceive(Duration timeout, AlarmClock clock) throws InterruptedException {
        return channel.tryReceive(timeout, clock);
    }

    @Override
    public List<T> cancel() {
        return channel.cancel();
    }
}
