package dev.funjvm.benchmarks.longs;

import dev.funjvm.benchmarks.Defaults;
import dev.funjvm.benchmarks.OneJvmForEachLibrary;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The twelve pipelines in a busy JVM. */
@OneJvmForEachLibrary
public class Longs extends Defaults {
    @Param({"funjvm", "loop", "Stream"})
    public String library = "";

    private LongPipelines pipelines = new LongLoops();

    @Setup
    public void setUp() {
        pipelines = LongPipelines.of(library);
        for (int round = 0; round < 5000; round++) {
            pipelines.others(round % 10 == 0 ? pipelines.thousand : pipelines.ten);
        }
    }

    @Benchmark
    public long sum() {
        return pipelines.sum();
    }

    @Benchmark
    public long sumOfSquares() {
        return pipelines.sumOfSquares();
    }

    @Benchmark
    public long sumOfEvenSquares() {
        return pipelines.sumOfEvenSquares();
    }

    @Benchmark
    public long cart() {
        return pipelines.cart();
    }

    @Benchmark
    public long sevenMaps() {
        return pipelines.sevenMaps();
    }

    @Benchmark
    public long sevenFilters() {
        return pipelines.sevenFilters();
    }

    @Benchmark
    public long flatMapTake() {
        return pipelines.flatMapTake();
    }

    @Benchmark
    public long dotProduct() {
        return pipelines.dotProduct();
    }

    @Benchmark
    public long flatMapAfterZip() {
        return pipelines.flatMapAfterZip();
    }

    @Benchmark
    public long zipAfterFlatMap() {
        return pipelines.zipAfterFlatMap();
    }

    @Benchmark
    public long zipFlatFlat() {
        return pipelines.zipFlatFlat();
    }

    @Benchmark
    public long zipFilterFilter() {
        return pipelines.zipFilterFilter();
    }
}
