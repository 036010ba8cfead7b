package dev.funjvm.lo.internal.pacing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.lo.concurrent.Debouncer;
import dev.funjvm.lo.concurrent.ManualClock;
import dev.funjvm.lo.concurrent.Throttler;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs itself in a JVM with a small heap. */
@Tag("slow")
class IdleKeysTest {
    private static final int KEYS = 10_000_000;

    public static void main(String[] args) {
        ManualClock clock = new ManualClock();
        Duration delay = Duration.ofMillis(10);
        long[] delivered = {0};
        Consumer<Integer> count = key -> delivered[0]++;
        try (Debouncer<Integer> debouncer =
                        Debouncer.builder(delay).clock(clock).buildBy(key -> key, count);
                Throttler<Integer> throttler =
                        Throttler.builder(delay).clock(clock).buildBy(key -> key, count)) {
            for (int key = 0; key < KEYS; key++) {
                debouncer.submit(key);
                throttler.submit(key);
                if (key % 100 == 0) {
                    clock.advance(Duration.ofMillis(1));
                }
            }
        }
        System.out.print(delivered[0]);
    }

    @Test
    void tenMillionKeysPassIn64Megabytes() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx64m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        classPath,
                        getClass().getName())
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(process.getInputStream()).asString(UTF_8).endsWith(String.valueOf(2 * KEYS));
        } finally {
            process.destroy();
        }
    }
}
