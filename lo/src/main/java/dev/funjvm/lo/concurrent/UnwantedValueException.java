package dev.funjvm.lo.concurrent;

import org.jspecify.annotations.Nullable;

/**
 * Stands for an attempt that returned a value for which {@link Retry#retryIfValue} tries again. It is shown to
 * {@link Retry#onRetry} and {@link Retry#delayFrom}, and may be suppressed on a later failure, but is never thrown.
 */
public final class UnwantedValueException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Object value;

    UnwantedValueException(@Nullable Object value) {
        // The value may be large or secret, so it stays out of logs.
        super("the attempt returned a value that is retried", null, true, /* writableStackTrace= */ false);
        this.value = value;
    }

    /**
     * Returns what the attempt returned.
     *
     * <pre>{@code
     * List<Object> seen = new ArrayList<>();
     * Iterator<Integer> statuses = List.of(503, 200).iterator();
     * Retry.attempts(3)
     *         .retryIfValue(Integer.class, status -> status >= 500)
     *         .onRetry(failed -> seen.add(((UnwantedValueException) failed.failure()).value()))
     *         .call(statuses::next);
     * seen; // => [503]
     * }</pre>
     */
    public @Nullable Object value() {
        return value;
    }
}
