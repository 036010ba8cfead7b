package dev.funjvm.benchmarks.operators;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Lists;
import java.util.ArrayList;
import java.util.List;

/**
 * Times the named entries in this JVM, and prints a line of entry, library and nanoseconds for each variant.
 *
 * <p>JMH would give each of some 500 variants a JVM and seconds of its own. Here they take turns, round after round:
 * the JIT compiles one while the others run, and a disturbance spoils one round of a variant, not its median.
 */
public final class OneStart {
    private static final int LAMBDAS = 4;
    private static final int WARM_ROUNDS = 3;
    private static final int TIMED_ROUNDS = 5;

    /** With few entries, a round is over before the JIT has caught up. */
    private static final long LEAST_WARM_NANOS = 2_000_000_000L;

    private OneStart() {}

    public static void main(String[] names) {
        List<Entries> copies = Seq.generate(Entries::load).take(LAMBDAS).toList();
        List<Variant> variants = new ArrayList<>();
        for (String name : names) {
            for (String library : copies.get(0).named(name).libraries()) {
                variants.add(new Variant(
                        name,
                        library,
                        Lists.map(copies, copy -> copy.named(name).job(library))));
            }
        }
        variants.forEach(Variant::crowd);
        variants.forEach(Variant::heat);
        long start = System.nanoTime();
        for (int round = 0; round < WARM_ROUNDS || System.nanoTime() - start < LEAST_WARM_NANOS; round++) {
            variants.forEach(Variant::warm);
        }
        for (int round = 0; round < TIMED_ROUNDS; round++) {
            variants.forEach(Variant::time);
        }
        variants.forEach(variant -> System.out.println(variant.line()));
    }
}
