package dev.funjvm.iter.internal.kernel;

import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.effect.Failures;
import java.util.concurrent.ExecutionException;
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

    /** Runs {@code work}, then {@code cleanUp} even if that failed. */
    public static void inTurn(Runnable work, Runnable cleanUp) {
        try {
            work.run();
        } catch (Throwable failure) {
            try {
                cleanUp.run();
            } catch (Throwable later) {
                Failures.suppress(failure, later);
            }
            throw failure;
        }
        cleanUp.run();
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
