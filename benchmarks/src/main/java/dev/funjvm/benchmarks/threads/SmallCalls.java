package dev.funjvm.benchmarks.threads;

import dev.funjvm.iter.IntSeq;
import java.util.List;

/** A list, and a call of about a microsecond to make for each element. */
public abstract class SmallCalls extends Waiting {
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
