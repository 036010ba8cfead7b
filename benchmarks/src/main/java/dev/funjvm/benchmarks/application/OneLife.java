package dev.funjvm.benchmarks.application;

import dev.funjvm.benchmarks.report.Times;
import dev.funjvm.lo.Lists;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the compiled application in this JVM, and prints the time of a call while it warms and once it is warm. */
public final class OneLife {
    /** About a million calls, from the very first. */
    private static final int WARMING_ROUNDS = 16;

    private static final long SETTLING_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final int TIMED_ROUNDS = 21;

    private OneLife() {}

    /** Takes the dialect's name, the seed, and the folder of the classes. */
    public static void main(String[] args) throws IOException {
        long seed = Long.parseLong(args[1]);
        Traffic traffic = new Traffic(Site.generate(Application.SITES, seed), seed);
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {Path.of(args[2]).toUri().toURL()})) {
            Call[] calls =
                    Dialects.named(args[0]).load(Application.SITES, loader).toArray(Call[]::new);
            System.out.println(Times.line("warming", args[0], nanosOfACall(traffic, calls, WARMING_ROUNDS)));
            for (long start = System.nanoTime(); System.nanoTime() - start < SETTLING_NANOS; ) {
                nanosOfACall(traffic, calls, 1);
            }
            List<Double> rounds = Lists.times(TIMED_ROUNDS, round -> nanosOfACall(traffic, calls, 1));
            System.out.println(Times.line("warm", args[0], Times.median(rounds)));
        }
    }

    private static double nanosOfACall(Traffic traffic, Call[] calls, int rounds) {
        long start = System.nanoTime();
        for (int round = 0; round < rounds; round++) {
            traffic.send(calls, new Object[64]);
        }
        return (System.nanoTime() - start) / (double) rounds / Traffic.CALLS;
    }
}
