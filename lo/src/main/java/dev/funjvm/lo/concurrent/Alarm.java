package dev.funjvm.lo.concurrent;

import com.google.errorprone.annotations.CanIgnoreReturnValue;

/** A task that an {@link AlarmClock} is going to run. */
@FunctionalInterface
public interface Alarm {
    /**
     * Removes the task from its clock, and tells whether that kept it from running.
     *
     * <pre>{@code
     * Alarm alarm = new ManualClock().schedule(Duration.ofSeconds(1), () -> {});
     * alarm.cancel(); // => true
     * alarm.cancel(); // => false
     * }</pre>
     */
    @CanIgnoreReturnValue
    boolean cancel();
}
