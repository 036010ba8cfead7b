package dev.funjvm.benchmarks.values;

import dev.funjvm.benchmarks.Defaults;
import dev.funjvm.mo.Result;
import io.vavr.control.Try;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Five steps on each of a hundred texts, some of which fail on the way. */
public class ResultChain extends Defaults {
    @Param({"funjvm", "Vavr"})
    public String library = "";

    private final Exception tooLong = new Exception("too long");
    private final List<String> texts =
            IntStream.range(0, 100).mapToObj(i -> "x".repeat(i % 9)).toList();
    private ToIntFunction<String> chain = String::length;

    @Setup
    public void setUp() {
        chain = library.equals("funjvm")
                ? text -> Result.of(text::length)
                        .map(n -> n + 1)
                        .flatMap(n -> n < 8 ? Result.ok(n * 2) : Result.<Integer>err(tooLong))
                        .map(n -> n + 1)
                        .map(n -> n * 3)
                        .orElse(0)
                : text -> Try.of(text::length)
                        .map(n -> n + 1)
                        .flatMap(n -> n < 8 ? Try.success(n * 2) : Try.<Integer>failure(tooLong))
                        .map(n -> n + 1)
                        .map(n -> n * 3)
                        .getOrElse(0);
    }

    @Benchmark
    public int fiveSteps() {
        int sum = 0;
        for (String text : texts) {
            sum += chain.applyAsInt(text);
        }
        return sum;
    }
}
