package dev.funjvm.benchmarks.startup;

import dev.funjvm.iter.Seq;
import java.util.List;

/** Prints the nanoseconds that a JVM's first pipeline took, and its result. JMH itself would have loaded Stream. */
public final class FirstPipeline {
    private FirstPipeline() {}

    public static void main(String[] args) {
        boolean ours = args[0].equals("funjvm");
        List<Integer> numbers = List.of(1, 2, 3, 4, 5);
        long start = System.nanoTime();
        List<Integer> result = ours
                ? Seq.from(numbers).filter(n -> n > 2).map(n -> n * n).toList()
                : numbers.stream().filter(n -> n > 2).map(n -> n * n).toList();
        System.out.println(System.nanoTime() - start);
        System.out.println(result);
    }
}
