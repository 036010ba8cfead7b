package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Lets checked exceptions pass through code that cannot declare them. */
public final class Unchecked {
    private Unchecked() {}

    /**
     * Returns {@code exception} in a form that needs no declaring: a {@link RuntimeException} as it is, an
     * {@link IOException} in an {@link UncheckedIOException}, and any other in an {@link UncheckedException}.
     *
     * <pre>{@code
     * Unchecked.wrap(new IOException("disk full")).getClass().getSimpleName(); // => "UncheckedIOException"
     * }</pre>
     *
     * <p>An {@link InterruptedException} also sets the current thread's interrupt flag, so that it is not lost.
     */
    public static RuntimeException wrap(Exception exception) {
        requireNonNull(exception, "exception is null");
        if (exception instanceof RuntimeException unchecked) {
            return unchecked;
        }
        if (exception instanceof IOException io) {
            return new UncheckedIOException(io);
        }
        if (exception instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        return new UncheckedException(exception);
    }
}
