package dev.funjvm.lo.internal.channel;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.concurrent.AlarmClock;
import dev.funjvm.lo.concurrent.Batch;
import dev.funjvm.lo.concurrent.Receiver;
import dev.funjvm.lo.internal.Inputs;
import dev.funjvm.lo.internal.time.Deadline;
import dev.funjvm.lo.internal.time.Durations;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Takes a channel's elements in groups, and hands over a group however it is cut short. */
public final class Batcher<T> {
    private final Receiver<T> source;
    private final ChannelCore<T> core;
    private final int size;

    public Batcher(Receiver<T> source, ChannelCore<T> core, int size) {
        Inputs.atLeast(1, size, "size");
        this.source = source;
        this.core = core;
        this.size = size;
    }

    public Batch<T> take(Deadline deadline) {
        List<T> taken = new ArrayList<>();
        Batch.End end = fill(taken, deadline);
        if (end == Batch.End.FAILED && taken.isEmpty()) {
            core.throwIfFailed();
        }
        return new Batch<>(taken, end);
    }

    public Seq<List<T>> toSeq(Duration maxWait, AlarmClock clock) {
        Durations.nanos(maxWait, "maxWait");
        requireNonNull(clock, "clock is null");
        // Whatever cuts a batch short, an interrupt or a failure included, is met again by the next receive.
        return ReceivingIterator.toSeq(
                () -> source.receive().map(first -> startingWith(first, Deadline.after(maxWait, "maxWait", clock))),
                source::cancel);
    }

    private List<T> startingWith(T first, Deadline deadline) {
        List<T> taken = new ArrayList<>();
        taken.add(first);
        fill(taken, deadline);
        return Collections.unmodifiableList(taken);
    }

    private Batch.End fill(List<T> taken, Deadline deadline) {
        try {
            while (taken.size() < size) {
                T element = core.receive(deadline);
                if (element == null) {
                    return whyNoElement();
                }
                taken.add(element);
            }
            return Batch.End.FULL;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Batch.End.INTERRUPTED;
        }
    }

    private Batch.End whyNoElement() {
        if (!core.isDrained()) {
            return Batch.End.TIMEOUT;
        }
        return core.failure() == null ? Batch.End.CLOSED : Batch.End.FAILED;
    }
}
