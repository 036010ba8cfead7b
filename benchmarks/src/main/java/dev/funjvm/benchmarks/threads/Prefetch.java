package dev.funjvm.benchmarks.threads;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.effect.Threads;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;

/** The time for one element of a map that another thread computes up to 16 elements ahead. */
public class Prefetch extends SmallCalls {
    private static final int CAPACITY = 16;

    /** "JDK" is the same two threads, with an {@link ArrayBlockingQueue} between them. */
    @Param({"funjvm", "JDK"})
    public String library = "";

    @Benchmark
    @OperationsPerInvocation(ELEMENTS)
    public long sum() throws InterruptedException {
        if (library.equals("funjvm")) {
            return Seq.from(INPUT).map(SmallCalls::call).prefetch(CAPACITY).sumLong(Long::longValue);
        }
        BlockingQueue<Long> ahead = new ArrayBlockingQueue<>(CAPACITY);
        Threads.executor().execute(Unchecked.runnable(() -> {
            for (int element : INPUT) {
                ahead.put(call(element));
            }
        }));
        long sum = 0;
        for (int i = 0; i < ELEMENTS; i++) {
            sum += ahead.take();
        }
        return sum;
    }
}
