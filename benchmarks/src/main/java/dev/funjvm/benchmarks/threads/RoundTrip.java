package dev.funjvm.benchmarks.threads;

import dev.funjvm.lo.concurrent.Channel;
import dev.funjvm.mo.ThrowingConsumer;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.effect.Threads;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;

/** The time for a request to reach another thread over one channel, and its reply to come back over a second. */
public class RoundTrip extends Waiting {
    private static final int TRIPS = 2_000;

    private record Pipe(ThrowingConsumer<Integer> in, ThrowingSupplier<Integer> out) {}

    /** "JDK" is {@link ArrayBlockingQueue}. */
    @Param({"funjvm", "JDK"})
    public String library = "";

    @Benchmark
    @OperationsPerInvocation(TRIPS)
    public long echo() throws Exception {
        Pipe requests = pipe();
        Pipe replies = pipe();
        Threads.executor().execute(Unchecked.runnable(() -> {
            for (int i = 0; i < TRIPS; i++) {
                replies.in.accept(requests.out.get());
            }
        }));
        long sum = 0;
        for (int i = 0; i < TRIPS; i++) {
            requests.in.accept(i);
            sum += replies.out.get();
        }
        return sum;
    }

    private Pipe pipe() {
        if (library.equals("JDK")) {
            BlockingQueue<Integer> queue = new ArrayBlockingQueue<>(1);
            return new Pipe(queue::put, queue::take);
        }
        Channel<Integer> channel = Channel.bounded(1);
        return new Pipe(channel::send, () -> channel.receive().orElseThrow());
    }
}
