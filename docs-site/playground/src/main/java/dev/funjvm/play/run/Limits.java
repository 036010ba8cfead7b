package dev.funjvm.play.run;

import java.time.Duration;

/** What one run may take. */
public record Limits(int sourceKib, Duration compiling, Duration running, int memoryMib, int outputKib) {
    public static final Limits DEFAULT = new Limits(32, Duration.ofSeconds(120), Duration.ofSeconds(10), 256, 64);

    public int sourceBytes() {
        return sourceKib * 1024;
    }

    int outputBytes() {
        return outputKib * 1024;
    }
}
