package dev.funjvm.benchmarks.objects;

import dev.funjvm.benchmarks.Defaults;
import java.util.List;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One library in a JVM of its own. */
public abstract class LibraryState extends Defaults {
    @Param({"funjvm", "loop", "Stream", "Kotlin", "StreamEx", "jOOL", "Vavr", "Eclipse"})
    public String library = "";

    Pipelines pipelines = new LoopPipelines();
    List<Order> orders = List.of();

    long checksum;

    abstract int size();

    /** A busy JVM has run other pipelines through the library, as a real application has. */
    boolean isBusy() {
        return true;
    }

    @Setup
    public void setUp() {
        pipelines = Pipelines.of(library);
        orders = Order.sample(size());
        if (isBusy()) {
            List<Order> few = Order.sample(20);
            List<Order> many = Order.sample(1000);
            for (int round = 0; round < 3000; round++) {
                List<Order> input = round % 10 == 0 ? many : few;
                checksum += pipelines.others(input);
                for (Iterable<? extends Number> pulled : pipelines.othersToPull(input)) {
                    for (Number number : pulled) {
                        checksum += number.longValue();
                    }
                }
            }
        }
    }
}
