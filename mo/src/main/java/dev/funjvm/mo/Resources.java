package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import dev.funjvm.mo.internal.CleanUp;
import dev.funjvm.mo.internal.Faults;
import org.jspecify.annotations.Nullable;

/** Try-with-resources that yields a {@link Result}. */
final class Resources {
    private Resources() {}

    // Not a try-with-resources statement: that fails when use and close throw the same instance, and loses an
    // interrupt that it suppresses.
    static <C extends AutoCloseable, T extends @Nullable Object> Result<T> using(
            ThrowingSupplier<? extends C> open, ThrowingFunction<? super C, ? extends T> use) {
        requireNonNull(open, "open is null");
        requireNonNull(use, "use is null");
        return Result.<C>of(() -> requireNonNull(open.get(), "open returned null"))
                .flatMap(resource -> useAndClose(resource, use));
    }

    private static <C extends AutoCloseable, T extends @Nullable Object> Result<T> useAndClose(
            C resource, ThrowingFunction<? super C, ? extends T> use) {
        Result<T> used;
        try {
            used = Result.of(() -> use.apply(resource));
        } catch (Throwable error) {
            closeAfter(error, resource);
            throw error;
        }
        return used.peekErr(exception -> closeAfter(exception, resource))
                .flatMap(value -> close(resource).map(closed -> value));
    }

    private static void closeAfter(Throwable failure, AutoCloseable resource) {
        try {
            close(resource).peekErr(later -> Faults.suppress(failure, later));
        } catch (Error error) {
            Faults.suppress(error, failure);
            throw error;
        }
    }

    private static Result<Unit> close(AutoCloseable resource) {
        return CleanUp.run(resource::close);
    }
}
