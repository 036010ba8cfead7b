package dev.funjvm.lo.internal.pacing;

import static java.util.Objects.requireNonNull;

import dev.funjvm.lo.concurrent.AlarmClock;
import dev.funjvm.mo.effect.Failures;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** The settings that the builders of a debouncer and a throttler share, with their defaults and checks. */
public final class PacerBuilder {
    /** Gives all values one key. */
    public static final Function<@Nullable Object, Object> ONE_KEY = value -> "";

    private AlarmClock clock = AlarmClock.system();
    private Consumer<? super Exception> onFailure = Failures::report;

    public void clock(AlarmClock clock) {
        this.clock = requireNonNull(clock, "clock is null");
    }

    public void onFailure(Consumer<? super Exception> handler) {
        this.onFailure = requireNonNull(handler, "handler is null");
    }

    public <T extends @Nullable Object> Pacer<T> build(
            Pace<T> pace, Function<? super T, ? extends @Nullable Object> keyOf, Consumer<? super T> action) {
        requireNonNull(action, "action is null");
        return this.<T>buildCounting(pace, keyOf, (value, count) -> action.accept(value));
    }

    public <T extends @Nullable Object> Pacer<T> buildCounting(
            Pace<T> pace, Function<? super T, ? extends @Nullable Object> keyOf, ObjLongConsumer<? super T> action) {
        requireNonNull(keyOf, "keyOf is null");
        requireNonNull(action, "action is null");
        return new Pacer<T>(pace, clock, onFailure, keyOf, action);
    }
}
