package dev.funjvm.iter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.internal.kernel.CopyPolicy;
import dev.funjvm.mo.Option;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The JDK's primitive streams are the model, on inputs that are full of edge values and repeats. */
class PrimitiveSeqsTest {
    private static final int[] SIZES = {0, 1, 2, 3, 5, 8, 3000};
    private static final long[] EDGES = {0, -1, Integer.MIN_VALUE, Integer.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE};
    private static final double[] REAL_EDGES = {
        0.0, -0.0, Double.NaN, Double.longBitsToDouble(-1), Double.NEGATIVE_INFINITY, Double.MIN_VALUE
    };

    private final SplittableRandom random = new SplittableRandom(5);
    private final AtomicInteger closes = new AtomicInteger();

    private long nextLong() {
        return random.nextInt(4) == 0 ? EDGES[random.nextInt(EDGES.length)] : random.nextInt(-900, 900);
    }

    private double nextDouble() {
        return random.nextInt(4) == 0 ? REAL_EDGES[random.nextInt(REAL_EDGES.length)] : random.nextInt(-900, 900) / 8.0;
    }

    private static <T> Optional<T> optional(BaseStream<T, ?> stream) {
        Iterator<T> elements = stream.iterator();
        return elements.hasNext() ? Optional.of(elements.next()) : Optional.empty();
    }

    private IntSeq endlessResource() {
        return Seq.iterate(1, n -> n + 1).onFinish(closes::incrementAndGet).mapToInt(n -> n);
    }

    @ParameterizedTest
    @EnumSource
    void intsAgreeWithTheirStream(CopyPolicy policy) {
        policy.during(() -> {
            for (int size : SIZES) {
                int[] elements =
                        IntStream.generate(() -> (int) nextLong()).limit(size).toArray();
                IntSeq seq = IntSeq.from(elements);
                Supplier<IntStream> stream = () -> Arrays.stream(elements);

                assertThat(seq.min().toOptional()).isEqualTo(optional(stream.get().min().stream()));
                assertThat(seq.max().toOptional()).isEqualTo(optional(stream.get().max().stream()));
                assertThat(seq.first().toOptional()).isEqualTo(optional(stream.get()));
                assertThat(seq.reduce((a, b) -> a / 2 - b).toOptional())
                        .isEqualTo(optional(stream.get().reduce((a, b) -> a / 2 - b).stream()));
                assertThat(seq.map(n -> n % 100).mean().toOptional())
                        .isEqualTo(optional(stream.get().map(n -> n % 100).average().stream()));
                assertThat(seq.any(n -> n < 0)).isEqualTo(stream.get().anyMatch(n -> n < 0));
                assertThat(seq.all(n -> n < 0)).isEqualTo(stream.get().allMatch(n -> n < 0));
                assertThat(seq.none(n -> n < 0)).isEqualTo(stream.get().noneMatch(n -> n < 0));
                assertThat(seq.sorted().toList())
                        .isEqualTo(stream.get().sorted().boxed().toList());
                assertThat(seq.distinct().toList())
                        .isEqualTo(stream.get().distinct().boxed().toList());
                assertThat(seq.dropWhile(n -> n != 0).toList())
                        .isEqualTo(stream.get().dropWhile(n -> n != 0).boxed().toList());
                assertThat(seq.mapToLong(n -> n * 3L).toArray())
                        .containsExactly(stream.get().mapToLong(n -> n * 3L).toArray());
                assertThat(seq.mapToDouble(n -> n / 3.0).toArray())
                        .containsExactly(stream.get().mapToDouble(n -> n / 3.0).toArray());

                List<Integer> all = stream.get().boxed().toList();
                assertThat(IntSeq.fromStream(stream.get().parallel()).toList()).isEqualTo(all);
                assertThat(Seq.once(IntSeq.fromStream(stream.get()).pull()).toList())
                        .isEqualTo(all);
                assertThat(seq.toStream().boxed().toList()).isEqualTo(all);
                assertThat(seq.toStream().parallel().boxed().toList()).isEqualTo(all);
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void longsAgreeWithTheirStream(CopyPolicy policy) {
        policy.during(() -> {
            for (int size : SIZES) {
                long[] elements =
                        LongStream.generate(this::nextLong).limit(size).toArray();
                LongSeq seq = LongSeq.from(elements);
                Supplier<LongStream> stream = () -> Arrays.stream(elements);

                assertThat(seq.min().toOptional()).isEqualTo(optional(stream.get().min().stream()));
                assertThat(seq.max().toOptional()).isEqualTo(optional(stream.get().max().stream()));
                assertThat(seq.first().toOptional()).isEqualTo(optional(stream.get()));
                assertThat(seq.reduce((a, b) -> a / 2 - b).toOptional())
                        .isEqualTo(optional(stream.get().reduce((a, b) -> a / 2 - b).stream()));
                assertThat(seq.map(n -> n % 100).mean().toOptional())
                        .isEqualTo(optional(stream.get().map(n -> n % 100).average().stream()));
                assertThat(seq.any(n -> n < 0)).isEqualTo(stream.get().anyMatch(n -> n < 0));
                assertThat(seq.all(n -> n < 0)).isEqualTo(stream.get().allMatch(n -> n < 0));
                assertThat(seq.none(n -> n < 0)).isEqualTo(stream.get().noneMatch(n -> n < 0));
                assertThat(seq.sorted().toList())
                        .isEqualTo(stream.get().sorted().boxed().toList());
                assertThat(seq.distinct().toList())
                        .isEqualTo(stream.get().distinct().boxed().toList());
                assertThat(seq.dropWhile(n -> n != 0).toList())
                        .isEqualTo(stream.get().dropWhile(n -> n != 0).boxed().toList());
                assertThat(seq.mapToInt(n -> (int) (n / 3)).toArray())
                        .containsExactly(
                                stream.get().mapToInt(n -> (int) (n / 3)).toArray());
                assertThat(seq.mapToDouble(n -> n / 3.0).toArray())
                        .containsExactly(stream.get().mapToDouble(n -> n / 3.0).toArray());

                List<Long> all = stream.get().boxed().toList();
                assertThat(LongSeq.fromStream(stream.get().parallel()).toList()).isEqualTo(all);
                assertThat(Seq.once(LongSeq.fromStream(stream.get()).pull()).toList())
                        .isEqualTo(all);
                assertThat(seq.toStream().boxed().toList()).isEqualTo(all);
                assertThat(seq.toStream().parallel().boxed().toList()).isEqualTo(all);
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void doublesAgreeWithTheirStream(CopyPolicy policy) {
        policy.during(() -> {
            for (int size : SIZES) {
                double[] elements =
                        DoubleStream.generate(this::nextDouble).limit(size).toArray();
                DoubleSeq seq = DoubleSeq.from(elements);
                Supplier<DoubleStream> stream = () -> Arrays.stream(elements);

                assertThat(seq.min().toOptional()).isEqualTo(optional(stream.get().min().stream()));
                assertThat(seq.max().toOptional()).isEqualTo(optional(stream.get().max().stream()));
                assertThat(seq.first().toOptional()).isEqualTo(optional(stream.get()));
                assertThat(seq.reduce((a, b) -> a / 2 - b).toOptional())
                        .isEqualTo(optional(stream.get().reduce((a, b) -> a / 2 - b).stream()));
                assertThat(seq.map(n -> n % 100).mean().toOptional())
                        .isEqualTo(optional(stream.get().map(n -> n % 100).average().stream()));
                assertThat(seq.any(n -> n < 0)).isEqualTo(stream.get().anyMatch(n -> n < 0));
                assertThat(seq.all(n -> n < 0)).isEqualTo(stream.get().allMatch(n -> n < 0));
                assertThat(seq.none(n -> n < 0)).isEqualTo(stream.get().noneMatch(n -> n < 0));
                assertThat(seq.sorted().toList())
                        .isEqualTo(stream.get().sorted().boxed().toList());
                assertThat(seq.distinct().toList())
                        .isEqualTo(stream.get().distinct().boxed().toList());
                assertThat(seq.dropWhile(n -> n != 0).toList())
                        .isEqualTo(stream.get().dropWhile(n -> n != 0).boxed().toList());
                assertThat(seq.mapToInt(n -> (int) (n / 3)).toArray())
                        .containsExactly(
                                stream.get().mapToInt(n -> (int) (n / 3)).toArray());
                assertThat(seq.mapToLong(n -> (long) (n * 3)).toArray())
                        .containsExactly(
                                stream.get().mapToLong(n -> (long) (n * 3)).toArray());

                List<Double> all = stream.get().boxed().toList();
                assertThat(DoubleSeq.fromStream(stream.get().parallel()).toList())
                        .isEqualTo(all);
                assertThat(Seq.once(DoubleSeq.fromStream(stream.get()).pull()).toList())
                        .isEqualTo(all);
                assertThat(seq.toStream().boxed().toList()).isEqualTo(all);
                assertThat(seq.toStream().parallel().boxed().toList()).isEqualTo(all);
            }
        });
    }

    @Test
    void aCursorClosesItsRunOnceAndThenHasNothing() {
        IntCursor cursor = endlessResource().pull();
        assertThat(cursor.nextInt()).isEqualTo(1);
        assertThat(closes).hasValue(0);

        cursor.close();
        cursor.close();
        assertThat(closes).hasValue(1);
        assertThatThrownBy(cursor::nextInt).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void cursorsOfOneSequenceAreIndependent() {
        LongSeq seq = LongSeq.of(1, 2);
        try (LongCursor ahead = seq.pull();
                LongCursor behind = seq.pull()) {
            assertThat(behind.hasNext()).isTrue();
            assertThat(ahead.nextLong() + ahead.nextLong()).isEqualTo(3);
            assertThat(behind.nextLong()).isEqualTo(1);
        }
    }

    @Test
    void closingAStreamEndsItsRun() {
        try (IntStream stream = endlessResource().toStream()) {
            assertThat(stream.limit(3).sum()).isEqualTo(6);
        }
        assertThat(closes).hasValue(1);
    }

    @Test
    void aStreamIsReadOnceAndClosedHoweverTheRunEnds() {
        Supplier<IntSeq> fresh =
                () -> IntSeq.fromStream(IntStream.iterate(1, n -> n + 1).onClose(closes::incrementAndGet));
        IntSeq seq = fresh.get();
        assertThat(seq.first()).isEqualTo(Option.some(1));
        assertThatIllegalStateException().isThrownBy(seq::first);
        assertThat(IntSeq.of(5).zip(fresh.get(), Integer::sum).toList()).containsExactly(6);
        assertThatThrownBy(fresh.get().map(n -> 1 / (n - 2))::count).isInstanceOf(ArithmeticException.class);
        assertThat(closes).hasValue(3);
    }

    @Test
    void aChainOfConcatsIsStackSafe() {
        LongSeq chain = LongSeq.of();
        for (int i = 0; i < 50_000; i++) {
            chain = chain.concat(LongSeq.of(1));
        }
        assertThat(chain.sum()).isEqualTo(50_000);
    }
}
