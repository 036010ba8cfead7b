package dev.funjvm.benchmarks.channels;

import dev.funjvm.benchmarks.Defaults;
import dev.funjvm.iter.Seq;
import dev.funjvm.lo.concurrent.Channel;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingConsumer;
import dev.funjvm.mo.ThrowingSupplier;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.SynchronousQueue;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;

/** The time for one element to pass from any of some senders to any of as many receivers. */
public class Transfer extends Defaults {
    static final int ELEMENTS = 20_000;

    /** "JDK" is {@link ArrayBlockingQueue}, or {@link SynchronousQueue} at capacity 0. */
    @Param({"funjvm", "JDK", "Kotlin"})
    public String library = "";

    @Param({"1024", "0"})
    public int capacity;

    @Param({"1", "2"})
    public int pairs;

    @Benchmark
    @OperationsPerInvocation(ELEMENTS)
    public long transfer() {
        if (library.equals("Kotlin")) {
            return KotlinTransferKt.transfer(capacity, pairs, ELEMENTS / pairs);
        }
        if (library.equals("JDK")) {
            BlockingQueue<Integer> queue =
                    capacity == 0 ? new SynchronousQueue<>() : new ArrayBlockingQueue<>(capacity);
            return between(queue::put, queue::take);
        }
        Channel<Integer> channel = Channel.bounded(capacity);
        return between(channel::send, () -> channel.receive().orElseThrow());
    }

    private long between(ThrowingConsumer<Integer> send, ThrowingSupplier<Integer> receive) {
        List<CompletableFuture<Long>> workers = new ArrayList<>();
        for (int pair = 0; pair < pairs; pair++) {
            workers.add(start(() -> {
                for (int i = 0; i < ELEMENTS / pairs; i++) {
                    send.accept(i);
                }
                return 0L;
            }));
            workers.add(start(() -> {
                long sum = 0;
                for (int i = 0; i < ELEMENTS / pairs; i++) {
                    sum += receive.get();
                }
                return sum;
            }));
        }
        return Seq.from(workers).sumLong(CompletableFuture::join);
    }

    private static CompletableFuture<Long> start(ThrowingSupplier<Long> work) {
        return CompletableFuture.supplyAsync(() -> Result.of(work).orElseThrow(), task -> new Thread(task).start());
    }
}
