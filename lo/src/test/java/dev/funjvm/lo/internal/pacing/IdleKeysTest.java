package dev.funjvm.lo.internal.pacing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.lo.concurrent.Debouncer;
import dev.funjvm.lo.concurrent.ManualClock;
import dev.funjvm.lo.concurrent.Throttler;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs itself in a JVM with a small heap. */
@Tag("slow")
class IdleKeysTest {
    private static final int KEYS = 10_000_000;
    private static final int KEYS_AT_ONCE = 150_000;
    private static final Duration DELAY = Duration.ofMillis(10);

    private final ManualClock clock = new ManualClock();
    private long delivered;

    public static void main(String[] args) {
        IdleKeysTest test = new IdleKeysTest();
        Consumer<Integer> count = key -> test.delivered++;
        try (Debouncer<Integer> debouncer =
                        Debouncer.builder(DELAY).clock(test.clock).buildBy(key -> key, count);
                Throttler<Integer> throttler =
                        Throttler.builder(DELAY).clock(test.clock).buildBy(key -> key, count)) {
            for (int key = 0; key < KEYS; key++) {
                debouncer.submit(key);
                throttler.submit(key);
                if (key % 100 == 0) {
                    test.clock.advance(Duration.ofMillis(1));
                }
            }
            System.out.print(test.kilobytesKeptAfterAPeak(debouncer::submit) + " ");
            System.out.print(test.kilobytesKeptAfterAPeak(throttler::submit) + " ");
        }
        System.out.print(test.delivered);
    }

    private long kilobytesKeptAfterAPeak(Consumer<Integer> submit) {
        clock.advance(DELAY);
        long before = usedKilobytes();
        IntStream.range(0, KEYS_AT_ONCE).boxed().forEach(submit);
        clock.advance(DELAY);
        return usedKilobytes() - before;
    }

    private static long usedKilobytes() {
        System.gc();
        return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1024;
    }

    @Test
    void millionsOfKeysPassIn64MegabytesAndIdleOnesTakeNone() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        // Without these two, a collection leaves some garbage, and allocation buffers count as used.
        List<String> exactHeap = List.of("-XX:MarkSweepDeadRatio=0", "-XX:-UseTLAB");
        List<String> command = new ArrayList<>(List.of(java, "-Xmx64m", "-XX:+UseSerialGC"));
        command.addAll(exactHeap);
        command.addAll(List.of("-cp", classPath, getClass().getName()));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            List<Long> figures = Stream.of(new String(process.getInputStream().readAllBytes(), UTF_8).split(" "))
                    .map(Long::valueOf)
                    .toList();
            assertThat(figures.subList(0, 2))
                    .allSatisfy(kilobytes -> assertThat(kilobytes).isLessThan(300));
            assertThat(figures.get(2)).isEqualTo(2L * (KEYS + KEYS_AT_ONCE));
        } finally {
            process.destroy();
        }
    }
}
