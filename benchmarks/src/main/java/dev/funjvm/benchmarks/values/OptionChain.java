package dev.funjvm.benchmarks.values;

import dev.funjvm.benchmarks.Defaults;
import dev.funjvm.mo.Option;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Five steps on each of a hundred texts, some of which drop out on the way. */
public class OptionChain extends Defaults {
    @Param({"funjvm", "Optional", "Vavr"})
    public String library = "";

    private final List<String> texts =
            IntStream.range(0, 100).mapToObj(i -> "x".repeat(i % 9)).toList();
    private ToIntFunction<String> chain = String::length;

    @Setup
    public void setUp() {
        chain = switch (library) {
            case "funjvm" ->
                text -> Option.ofNullable(text)
                        .map(String::length)
                        .filter(n -> n > 1)
                        .flatMap(n -> n < 8 ? Option.some(n * 2) : Option.<Integer>none())
                        .map(n -> n + 1)
                        .orElse(0);
            case "Optional" ->
                text -> Optional.ofNullable(text)
                        .map(String::length)
                        .filter(n -> n > 1)
                        .flatMap(n -> n < 8 ? Optional.of(n * 2) : Optional.<Integer>empty())
                        .map(n -> n + 1)
                        .orElse(0);
            default ->
                text -> io.vavr.control.Option.of(text)
                        .map(String::length)
                        .filter(n -> n > 1)
                        .flatMap(n ->
                                n < 8 ? io.vavr.control.Option.some(n * 2) : io.vavr.control.Option.<Integer>none())
                        .map(n -> n + 1)
                        .getOrElse(0);
        };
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
