package dev.funjvm.benchmarks.values;

import dev.funjvm.benchmarks.Defaults;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** The time that a Kotlin block takes to check a form of six fields and gather its errors. */
public class Validating extends Defaults {
    @Param({"funjvm", "Arrow"})
    public String library = "";

    private final int[] right = {214, 3, 2, 1, 0, 1};
    private final int[] oneWrong = {214, 3, -2, 1, 0, 1};
    private final int[] allWrong = {-1, -1, -1, -1, -1, -1};

    @Benchmark
    public Object noError() {
        return validated(right);
    }

    @Benchmark
    public Object oneError() {
        return validated(oneWrong);
    }

    @Benchmark
    public Object sixErrors() {
        return validated(allWrong);
    }

    private Object validated(int[] fields) {
        return library.equals("Arrow") ? BookingsKt.validatedByArrow(fields) : BookingsKt.validatedByFunjvm(fields);
    }
}
