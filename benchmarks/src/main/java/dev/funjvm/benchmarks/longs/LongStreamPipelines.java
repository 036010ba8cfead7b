package dev.funjvm.benchmarks.longs;

import com.google.common.collect.Streams;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.stream.LongStream;

/** The JDK's streams, with Guava's zip. */
final class LongStreamPipelines extends LongPipelines {
    @Override
    long sum() {
        return Arrays.stream(large).sum();
    }

    @Override
    long sumOfSquares() {
        return Arrays.stream(large).map(x -> x * x).sum();
    }

    @Override
    long sumOfEvenSquares() {
        return Arrays.stream(large).filter(x -> x % 2 == 0).map(x -> x * x).sum();
    }

    @Override
    long cart() {
        return Arrays.stream(medium)
                .flatMap(x -> Arrays.stream(ten).map(y -> x * y))
                .sum();
    }

    @Override
    long sevenMaps() {
        return Arrays.stream(large)
                .map(x -> x * 2)
                .map(x -> x * 3)
                .map(x -> x * 4)
                .map(x -> x * 5)
                .map(x -> x * 6)
                .map(x -> x * 7)
                .map(x -> x * 8)
                .sum();
    }

    @Override
    long sevenFilters() {
        return Arrays.stream(large)
                .filter(x -> x > 1)
                .filter(x -> x > 2)
                .filter(x -> x > 3)
                .filter(x -> x > 4)
                .filter(x -> x > 5)
                .filter(x -> x > 6)
                .filter(x -> x > 7)
                .sum();
    }

    @Override
    long flatMapTake() {
        return Arrays.stream(medium)
                .flatMap(x -> Arrays.stream(ten).map(y -> x * y))
                .limit(LIMIT)
                .sum();
    }

    @Override
    long dotProduct() {
        return zip(Arrays.stream(medium), Arrays.stream(medium), (x, y) -> x * y)
                .sum();
    }

    @Override
    long flatMapAfterZip() {
        return zip(Arrays.stream(thousand), Arrays.stream(thousand), Long::sum)
                .flatMap(x -> Arrays.stream(thousand).map(y -> x + y))
                .sum();
    }

    @Override
    long zipAfterFlatMap() {
        return zip(
                        Arrays.stream(medium).flatMap(x -> Arrays.stream(medium).map(y -> x + y)),
                        Arrays.stream(medium),
                        Long::sum)
                .sum();
    }

    @Override
    long zipFlatFlat() {
        return zip(
                        Arrays.stream(large).flatMap(x -> Arrays.stream(ten).map(y -> x * y)),
                        Arrays.stream(ten).flatMap(x -> Arrays.stream(large).map(y -> x - y)),
                        Long::sum)
                .limit(LIMIT)
                .sum();
    }

    @Override
    long zipFilterFilter() {
        return zip(
                        Arrays.stream(large).filter(x -> x > 7),
                        Arrays.stream(medium).filter(x -> x > 5),
                        Long::sum)
                .sum();
    }

    @Override
    long others(long[] values) {
        return Arrays.stream(values).map(x -> x + 1).filter(x -> x > 3).sum()
                + Arrays.stream(values).filter(x -> x != 2).map(x -> x ^ 5).count()
                + Arrays.stream(values)
                        .map(x -> x << 1)
                        .filter(x -> x < 15)
                        .limit(500)
                        .sum()
                + Arrays.stream(values)
                        .flatMap(x -> Arrays.stream(ten))
                        .filter(x -> x % 3 == 0)
                        .count()
                + Arrays.stream(ten)
                        .flatMap(x -> Arrays.stream(values).map(y -> y - x))
                        .limit(900)
                        .sum()
                + Arrays.stream(ten)
                        .flatMap(x -> Arrays.stream(ten).filter(y -> y > x))
                        .map(x -> -x)
                        .sum();
    }

    private static LongStream zip(LongStream left, LongStream right, BinaryOperator<Long> combiner) {
        return Streams.zip(left.boxed(), right.boxed(), combiner).mapToLong(Long::longValue);
    }
}
