package dev.funjvm.benchmarks.longs;

import dev.funjvm.iter.LongSeq;

/** funjvm. */
final class LongSeqPipelines extends LongPipelines {
    @Override
    long sum() {
        return LongSeq.from(large).sum();
    }

    @Override
    long sumOfSquares() {
        return LongSeq.from(large).map(x -> x * x).sum();
    }

    @Override
    long sumOfEvenSquares() {
        return LongSeq.from(large).filter(x -> x % 2 == 0).map(x -> x * x).sum();
    }

    @Override
    long cart() {
        return LongSeq.from(medium)
                .flatMap(x -> LongSeq.from(ten).map(y -> x * y))
                .sum();
    }

    @Override
    long sevenMaps() {
        return LongSeq.from(large)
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
        return LongSeq.from(large)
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
        return LongSeq.from(medium)
                .flatMap(x -> LongSeq.from(ten).map(y -> x * y))
                .take(LIMIT)
                .sum();
    }

    @Override
    long dotProduct() {
        return LongSeq.from(medium).zip(LongSeq.from(medium), (x, y) -> x * y).sum();
    }

    @Override
    long flatMapAfterZip() {
        return LongSeq.from(thousand)
                .zip(LongSeq.from(thousand), Long::sum)
                .flatMap(x -> LongSeq.from(thousand).map(y -> x + y))
                .sum();
    }

    @Override
    long zipAfterFlatMap() {
        return LongSeq.from(medium)
                .flatMap(x -> LongSeq.from(medium).map(y -> x + y))
                .zip(LongSeq.from(medium), Long::sum)
                .sum();
    }

    @Override
    long zipFlatFlat() {
        return LongSeq.from(large)
                .flatMap(x -> LongSeq.from(ten).map(y -> x * y))
                .zip(LongSeq.from(ten).flatMap(x -> LongSeq.from(large).map(y -> x - y)), Long::sum)
                .take(LIMIT)
                .sum();
    }

    @Override
    long zipFilterFilter() {
        return LongSeq.from(large)
                .filter(x -> x > 7)
                .zip(LongSeq.from(medium).filter(x -> x > 5), Long::sum)
                .sum();
    }

    @Override
    long others(long[] values) {
        return LongSeq.from(values).map(x -> x + 1).filter(x -> x > 3).sum()
                + LongSeq.from(values).filter(x -> x != 2).map(x -> x ^ 5).count()
                + LongSeq.from(values)
                        .map(x -> x << 1)
                        .filter(x -> x < 15)
                        .take(500)
                        .sum()
                + LongSeq.from(values)
                        .flatMap(x -> LongSeq.from(ten))
                        .filter(x -> x % 3 == 0)
                        .count()
                + LongSeq.from(ten)
                        .flatMap(x -> LongSeq.from(values).map(y -> y - x))
                        .take(900)
                        .sum()
                + LongSeq.from(ten)
                        .flatMap(x -> LongSeq.from(ten).filter(y -> y > x))
                        .map(x -> -x)
                        .sum();
    }
}
