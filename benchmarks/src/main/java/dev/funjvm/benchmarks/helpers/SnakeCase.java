package dev.funjvm.benchmarks.helpers;

import com.google.common.base.CaseFormat;
import dev.funjvm.benchmarks.Defaults;
import dev.funjvm.lo.Strings;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A camel-case name of {@code size} characters, of the one kind that Guava converts too. */
public class SnakeCase extends Defaults {
    @Param({"funjvm", "Guava"})
    public String library = "";

    @Param({"10", "10000"})
    public int size;

    private String name = "";
    private UnaryOperator<String> convert = UnaryOperator.identity();

    @Setup
    public void setUp() {
        name = "userFullId".repeat(size / 10);
        convert = library.equals("funjvm")
                ? Strings::snakeCase
                : text -> CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_UNDERSCORE, text);
    }

    @Benchmark
    public String snakeCase() {
        return convert.apply(name);
    }
}
