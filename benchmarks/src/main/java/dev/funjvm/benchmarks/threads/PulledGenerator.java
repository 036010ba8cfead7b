package dev.funjvm.benchmarks.threads;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.effect.Threads;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;

/** The time for one element of a hand-written producer to reach a {@code for} loop. */
public class PulledGenerator extends Waiting {
    private static final int ELEMENTS = 8_000;

    /** "Semaphores" is the same two threads, taking turns by two semaphores. */
    @Param({"funjvm", "Semaphores"})
    public String library = "";

    @Param({"1", "8"})
    public int callers;

    @Benchmark
    @OperationsPerInvocation(ELEMENTS)
    public long pull() {
        int count = ELEMENTS / callers;
        Supplier<Long> caller = () -> library.equals("funjvm") ? produced(count) : bySemaphores(count);
        List<CompletableFuture<Long>> sums = Seq.generate(
                        () -> CompletableFuture.supplyAsync(caller, task -> new Thread(task).start()))
                .take(callers)
                .toList();
        return Seq.from(sums).sumLong(CompletableFuture::join);
    }

    private static long produced(int count) {
        long sum = 0;
        for (int element : Seq.<Integer>produce(out -> {
            for (int i = 0; i < count && out.emit(i); ) {
                i++;
            }
        })) {
            sum += element;
        }
        return sum;
    }

    private static long bySemaphores(int count) {
        Semaphore producersTurn = new Semaphore(0);
        Semaphore consumersTurn = new Semaphore(0);
        Integer[] slot = {0};
        Threads.executor().execute(() -> {
            for (int i = 0; i < count; i++) {
                producersTurn.acquireUninterruptibly();
                slot[0] = i;
                consumersTurn.release();
            }
        });
        long sum = 0;
        for (int i = 0; i < count; i++) {
            producersTurn.release();
            consumersTurn.acquireUninterruptibly();
            sum += slot[0];
        }
        return sum;
    }
}
