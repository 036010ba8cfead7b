package dev.funjvm.benchmarks.objects;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Warmup;

/** Ten elements in a busy JVM, where building the pipeline is much of the cost. */
@Warmup(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class Small extends LibraryState {
    @Override
    int size() {
        return 10;
    }

    @Benchmark
    public long filterMapSum() {
        return pipelines.filterMapSum(orders);
    }
}
