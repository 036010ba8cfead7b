package dev.funjvm.benchmarks.threads;

import dev.funjvm.benchmarks.Defaults;
import dev.funjvm.iter.IntSeq;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

/** A list, and a call of about a microsecond to make for each element. */
@Warmup(iterations = 4, time = 600, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 150, timeUnit = TimeUnit.MILLISECONDS)
public abstract class SmallCalls extends Defaults {
    static final int ELEMENTS = 10_000;
    static final int LIMIT = 2;
    static final List<Integer> INPUT = IntSeq.range(0, ELEMENTS).boxed().toList();

    static long call(int element) {
        long state = element + 1L;
        for (int round = 0; round < 550; round++) {
            state ^= state << 13;
            state ^= state >>> 7;
            state ^= state << 17;
        }
        return state >>> 40;
    }
}
