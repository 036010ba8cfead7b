package dev.funjvm.benchmarks.threads;

import dev.funjvm.lo.concurrent.Parallel;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;

/** The time for one element of a list that two threads map. */
public class ParallelMap extends SmallCalls {
    @Param({"funjvm", "Stream"})
    public String library = "";

    @Benchmark
    @OperationsPerInvocation(ELEMENTS)
    public List<Long> map() {
        return library.equals("funjvm")
                ? Parallel.<Integer, Long>map(INPUT, LIMIT, SmallCalls::call)
                : INPUT.parallelStream().map(SmallCalls::call).toList();
    }
}
