package dev.funjvm.benchmarks.threads;

import dev.funjvm.iter.Seq;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.TearDown;

/** The time for one element of a lazy, ordered map that holds two elements at a time. */
public class MapConcurrent extends SmallCalls {
    private final ExecutorService pool = Executors.newFixedThreadPool(LIMIT);

    /** "Pool" is a fixed pool, with as many futures outstanding as it has threads. */
    @Param({"funjvm", "Pool"})
    public String library = "";

    @Benchmark
    @OperationsPerInvocation(ELEMENTS)
    public long sum() throws InterruptedException, ExecutionException {
        if (library.equals("funjvm")) {
            return Seq.from(INPUT).mapConcurrent(LIMIT, SmallCalls::call).sumLong(Long::longValue);
        }
        Queue<Future<Long>> outstanding = new ArrayDeque<>();
        long sum = 0;
        for (int element : INPUT) {
            outstanding.add(pool.submit(() -> call(element)));
            if (outstanding.size() == LIMIT) {
                sum += outstanding.remove().get();
            }
        }
        for (Future<Long> last : outstanding) {
            sum += last.get();
        }
        return sum;
    }

    @TearDown
    public void shutDown() {
        pool.shutdown();
    }
}
