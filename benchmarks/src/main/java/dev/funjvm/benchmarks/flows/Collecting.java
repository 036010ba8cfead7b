package dev.funjvm.benchmarks.flows;

import dev.funjvm.benchmarks.Defaults;
import dev.funjvm.iter.Seq;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time for one element of a fast sequence to reach a coroutine from another thread. Like funjvm, a {@code withContext}
 * for each element draws only on demand; {@code flowOn} reads up to 64 elements ahead.
 */
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class Collecting extends Defaults {
    static final int ELEMENTS = 5_000;

    @Param({"funjvm", "withContext", "flowOn"})
    public String library = "";

    @Benchmark
    @OperationsPerInvocation(ELEMENTS)
    public long flow() {
        return BridgesKt.sumThrough(library, Seq.iterate(1, n -> n + 1).take(ELEMENTS));
    }
}
