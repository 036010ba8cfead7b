package dev.funjvm.benchmarks.objects;

import dev.funjvm.benchmarks.OneJvmForEachLibrary;
import org.openjdk.jmh.annotations.Benchmark;

/** Long pipelines in a busy JVM, pushed and pulled: the headline figures. */
@OneJvmForEachLibrary
public class Busy extends PushedWorkloads {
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
