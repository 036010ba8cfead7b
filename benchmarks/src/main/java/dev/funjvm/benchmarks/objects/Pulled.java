package dev.funjvm.benchmarks.objects;

import org.openjdk.jmh.annotations.Benchmark;

/** Pipelines that are pulled, in a busy JVM. */
public class Pulled extends LibraryState {
    @Override
    int size() {
        return 10_000;
    }

    @Benchmark
    public long forLoop() {
        return pipelines.forLoop(orders);
    }

    @Benchmark
    public long zip() {
        return pipelines.zip(orders);
    }
}
