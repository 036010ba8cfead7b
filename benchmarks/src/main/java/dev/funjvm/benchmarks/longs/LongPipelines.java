package dev.funjvm.benchmarks.longs;

import java.util.stream.LongStream;

/** The twelve pipelines, which every library answers alike, and their inputs. */
abstract class LongPipelines {
    static final int LIMIT = 200_000;

    final long[] large = digits(1_000_000);
    final long[] medium = digits(100_000);
    final long[] ten = digits(10);
    final long[] thousand = LongStream.range(0, 1000).toArray();

    private static long[] digits(int size) {
        return LongStream.range(0, size).map(i -> i % 10).toArray();
    }

    static LongPipelines of(String library) {
        return switch (library) {
            case "funjvm" -> new LongSeqPipelines();
            case "loop" -> new LongLoops();
            case "Stream" -> new LongStreamPipelines();
            default -> throw new IllegalArgumentException("no such library: " + library);
        };
    }

    abstract long sum();

    abstract long sumOfSquares();

    abstract long sumOfEvenSquares();

    abstract long cart();

    abstract long sevenMaps();

    abstract long sevenFilters();

    abstract long flatMapTake();

    abstract long dotProduct();

    abstract long flatMapAfterZip();

    abstract long zipAfterFlatMap();

    abstract long zipFlatFlat();

    abstract long zipFilterFilter();

    /** Six other pipelines, standing for the rest of an application. */
    abstract long others(long[] values);
}
