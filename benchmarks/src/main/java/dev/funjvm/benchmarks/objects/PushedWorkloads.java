package dev.funjvm.benchmarks.objects;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/** The four workloads that run from source to terminal. */
public abstract class PushedWorkloads extends LibraryState {
    @Benchmark
    public long filterMapSum() {
        return pipelines.filterMapSum(orders);
    }

    @Benchmark
    public List<Item> toList() {
        return pipelines.toList(orders);
    }

    @Benchmark
    public long flatMap() {
        return pipelines.flatMap(orders);
    }

    @Benchmark
    public long chunk() {
        return pipelines.chunk(orders);
    }
}
