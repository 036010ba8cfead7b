package dev.funjvm.benchmarks.operators;

import dev.funjvm.benchmarks.report.Times;
import java.util.ArrayList;
import java.util.List;

/** One library's job for one entry, in copies whose lambdas differ. All copies run, and the first is timed. */
final class Variant {
    private static final Input FULL = new Input(10_000);

    /** The JIT compiles a method whole only after some hundreds of calls, which this input makes cheap. */
    private static final Input SHORT = new Input(100);

    /** Enough for funjvm to find a pipeline hot. */
    private static final int HEATING_RUNS = 30;

    private static final long ROUND_NANOS = 6_000_000;

    private final String entry;
    private final String library;
    private final List<Job> copies;
    private final List<Double> rounds = new ArrayList<>();

    /** Keeps the JIT from dropping the work. */
    volatile Object answer = "";

    Variant(String entry, String library, List<Job> copies) {
        this.entry = entry;
        this.library = library;
        this.copies = copies;
    }

    /** Shows the library every lambda, before the JIT has settled on any. */
    void crowd() {
        runAll(SHORT, 20);
    }

    void heat() {
        runAll(FULL, library.equals("funjvm") ? HEATING_RUNS : 2);
    }

    void warm() {
        for (int run = 0; run < 500; run++) {
            answer = copies.get(0).run(SHORT);
        }
        medianOfOneRound();
    }

    void time() {
        rounds.add(medianOfOneRound());
    }

    String line() {
        return Times.line(entry, library, Times.median(rounds));
    }

    private void runAll(Input input, int runs) {
        for (int run = 0; run < runs; run++) {
            for (Job copy : copies) {
                answer = copy.run(input);
            }
        }
    }

    private double medianOfOneRound() {
        List<Double> nanos = new ArrayList<>();
        long end = System.nanoTime() + ROUND_NANOS;
        while (nanos.size() < 3 || System.nanoTime() < end) {
            long start = System.nanoTime();
            answer = copies.get(0).run(FULL);
            nanos.add((double) (System.nanoTime() - start));
        }
        return Times.median(nanos);
    }
}
