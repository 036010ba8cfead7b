package dev.funjvm.iter.internal.copying;

import static dev.funjvm.iter.testing.Callers.calledFromCopy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.internal.kernel.CopyPolicy;
import dev.funjvm.iter.testing.Jvm;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Copying changes no answer in a JVM that is short of metaspace or of stack. */
@Tag("slow")
class StrainTest {
    @Test
    void copiesLeaveASmallMetaspaceToTheApplication() throws IOException {
        assertThat(Jvm.run(ManyChains.class, List.of("-XX:MaxMetaspaceSize=12m")))
                .isEqualTo("some copies, and half is free");
    }

    static final class ManyChains {
        private static final List<Function<Integer, Integer>> ADD = List.of(n -> n, n -> n + 1, n -> n + 2, n -> n + 3);

        public static void main(String[] args) {
            CopyPolicy.ALWAYS.during(() -> {
                for (int chain = 0; chain < 1 << 12; chain++) {
                    check(chain);
                }
            });
            long used = Seq.from(ManagementFactory.getMemoryPoolMXBeans())
                    .filter(pool -> pool.getName().equals("Metaspace"))
                    .sumLong(pool -> pool.getUsage().getUsed());
            System.out.print(copied ? "some copies" : "no copies");
            System.out.print(used < 6 << 20 ? ", and half is free" : ", and in use: " + used);
        }

        private static boolean copied;

        private static void check(int chain) {
            Seq<Integer> seq = Seq.of(0).peek(n -> copied = copied || calledFromCopy());
            int expected = 0;
            for (int step = 0; step < 6; step++) {
                int term = (chain >> (2 * step)) & 3;
                seq = seq.map(ADD.get(term));
                expected += term;
            }
            if (seq.single() != expected) {
                throw new AssertionError("chain " + chain);
            }
        }
    }

    /** The earlier runs leave the pipeline cold, about to turn hot, or hot. */
    @ParameterizedTest
    @CsvSource({"100, 1", "100, 26", "100, 60", "3000, 0", "3000, 1", "200, 13"})
    void aPipelineThatMetTheEndOfTheStackStillRuns(int size, int earlierRuns) throws IOException {
        assertThat(Jvm.run(Overflow.class, List.of("-Xss256k"), String.valueOf(size), String.valueOf(earlierRuns)))
                .isEqualTo(String.valueOf(size * Overflow.INNER.size()));
    }

    static final class Overflow {
        static final List<Integer> INNER = Collections.nCopies(100, 1);

        public static void main(String[] args) {
            Seq<Integer> pipeline = Seq.from(
                            IntSeq.range(0, Integer.parseInt(args[0])).boxed().toList())
                    .flatMap(n -> Seq.from(INNER).map(one -> one + n));
            for (int run = Integer.parseInt(args[1]); run > 0; run--) {
                var unused = pipeline.count();
            }
            for (int again = 0; again < 3; again++) {
                var unused = dive(pipeline);
            }
            System.out.print(pipeline.count());
        }

        /** Tries the pipeline at each depth, from the end of the stack upwards, until it fits. */
        @SuppressWarnings("InfiniteRecursion")
        private static long dive(Seq<Integer> pipeline) {
            try {
                return dive(pipeline);
            } catch (StackOverflowError tooDeep) {
                return pipeline.count();
            }
        }
    }
}
