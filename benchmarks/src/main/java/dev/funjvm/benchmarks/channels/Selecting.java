package dev.funjvm.benchmarks.channels;

import dev.funjvm.benchmarks.Defaults;
import dev.funjvm.lo.concurrent.Channel;
import dev.funjvm.lo.concurrent.Select;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Unchecked;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** The time for one element to reach a receiver that selects among channels, each with a sender of its own. */
@Warmup(iterations = 2, time = 1, timeUnit = TimeUnit.SECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class Selecting extends Defaults {
    static final int ELEMENTS = 20_000;

    @Param({"funjvm", "Kotlin"})
    public String library = "";

    @Param({"1024", "0"})
    public int capacity;

    @Param({"2", "4"})
    public int channels;

    @Benchmark
    @OperationsPerInvocation(ELEMENTS)
    public long select() throws InterruptedException {
        if (library.equals("Kotlin")) {
            return KotlinSelectingKt.selectAmong(capacity, channels, ELEMENTS / channels);
        }
        Select<Integer> next = Select.create();
        for (int i = 0; i < channels; i++) {
            next = next.onReceive(filled(), Option::orElseThrow);
        }
        long sum = 0;
        for (int i = 0; i < ELEMENTS; i++) {
            sum += next.await();
        }
        return sum;
    }

    private Channel<Integer> filled() {
        Channel<Integer> channel = Channel.bounded(capacity);
        Runnable sender = Unchecked.runnable(() -> {
            for (int i = 0; i < ELEMENTS / channels; i++) {
                channel.send(i);
            }
        });
        new Thread(sender).start();
        return channel;
    }
}
