package dev.funjvm.iter.internal.kernel;

import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.effect.Failures;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Closes drivers so that no failure hides another. */
public final class Closing {
    private Closing() {}

    /** Closes {@code driver}, if there is one. */
    public static void close(@Nullable Driver driver) {
        if (driver != null) {
            driver.close();
        }
    }

    /** Closes a resource of the user's, which no interrupt may cut short. */
    public static void release(AutoCloseable resource) {
        Failures.cleanUp(resource::close).orElseThrow();
    }

    /** Closes {@code driver} while {@code failure} is on its way to the caller. */
    public static void afterFailure(@Nullable Driver driver, Throwable failure) {
        try {
            close(driver);
        } catch (Throwable later) {
            Failures.suppress(failure, later);
        }
    }

    /** Closes {@code driver}, then runs {@code cleanUp} even if that failed. */
    public static void closeThen(@Nullable Driver driver, Runnable cleanUp) {
        inTurn(() -> close(driver), cleanUp);
    }

    /** Runs each of {@code steps}, even if those before it failed. */
    public static void inTurn(Runnable... steps) {
        each(Arrays.asList(steps), Runnable::run);
    }

    /** Closes every one of {@code things}, whichever of them fail. */
    public static <T> void each(List<T> things, Consumer<T> close) {
        Throwable first = null;
        for (T thing : things) {
            try {
                close.accept(thing);
            } catch (Throwable failure) {
                first = first == null ? failure : first;
                Failures.suppress(first, failure);
            }
        }
        throwAsItIs(first);
    }

    /** Lets a failure that was held up go on, if there is one. Kotlin throws checked ones undeclared, and so does this. */
    @SuppressWarnings("unchecked")
    public static <X extends Throwable> void throwAsItIs(@Nullable Throwable failure) throws X {
        if (failure != null) {
            throw (X) failure;
        }
    }

    /** Throws a failure that was kept for later, if there is one. */
    public static void rethrow(@Nullable Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw Unchecked.wrap(failure instanceof Exception exception ? exception : new ExecutionException(failure));
        }
    }
}
