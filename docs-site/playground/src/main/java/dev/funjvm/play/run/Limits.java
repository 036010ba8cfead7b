package dev.funjvm.play.run;

import java.time.Duration;

/** What one run may take. */
public record Limits(int sourceKib, Duration compiling, Duration running, int memoryMib, int outputKib) {
    /** The usual limits, for a program that may run for {@code running}. */
    public static Limits of(Duration running) {
        return new Limits(32, Duration.ofMinutes(2), running, 256, 64);
    }

    public int sourceBytes() {
        return sourceKib * 1024;
    }

    int outputBytes() {
        return outputKib * 1024;
    }
}
