package dev.funjvm.benchmarks.threads;

import dev.funjvm.benchmarks.Defaults;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Threads that wait for each other, on an idle machine and on one whose cores other threads keep busy. */
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 150, timeUnit = TimeUnit.MILLISECONDS)
public abstract class Waiting extends Defaults {
    private final List<Thread> busy = new ArrayList<>();

    @Param({"0", "2"})
    public int busyThreadsPerCore;

    @Setup
    public void occupyCores() {
        for (int i = 0; i < busyThreadsPerCore * Runtime.getRuntime().availableProcessors(); i++) {
            busy.add(new Thread(Waiting::burn));
        }
        busy.forEach(Thread::start);
    }

    @TearDown
    public void freeCores() {
        busy.forEach(Thread::interrupt);
    }

    private static void burn() {
        while (!Thread.interrupted()) {
            // Only takes the core.
        }
    }
}
