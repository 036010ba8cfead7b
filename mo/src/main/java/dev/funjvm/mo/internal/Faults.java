package dev.funjvm.mo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;

/** Tells faults from mere answers to a request to stop, and combines them without losing any. */
public final class Faults {
    /** Bounds every search, because a chain of causes can be a loop. */
    static final int MAX_CAUSES = 32;

    private Faults() {}

    /** Tells whether {@code failure} is an interrupt or a cancellation. */
    public static boolean isStop(Throwable failure) {
        return failure instanceof CancellationException || (failure instanceof Exception && Interrupts.caused(failure));
    }

    /** Returns {@code failure} itself or, if it is only a stop, whatever went wrong on its way out. */
    public static List<Throwable> in(Throwable failure) {
        List<Throwable> faults = new ArrayList<>();
        collect(failure, faults, Collections.newSetFromMap(new IdentityHashMap<>()));
        return faults;
    }

    /** Adds {@code later} to {@code first} as suppressed, unless it tells nothing new. */
    @SuppressWarnings("ReferenceEquality") // Only the same instance is the same failure.
    public static void suppress(Throwable first, Throwable later) {
        if (Wrappers.isWrapper(later) && later.getCause() == first) {
            Arrays.stream(later.getSuppressed()).forEach(carried -> suppress(first, carried));
        } else if (later != first && Arrays.stream(first.getSuppressed()).noneMatch(known -> known == later)) {
            first.addSuppressed(later);
        }
    }

    /** Hands {@code failure} to this thread's uncaught exception handler, and ignores a failure of that. */
    public static void report(Throwable failure) {
        Thread thread = Thread.currentThread();
        Outcome.cleanUp(() -> thread.getUncaughtExceptionHandler().uncaughtException(thread, failure));
    }

    /** Returns {@code failure} as an exception, or throws it if it is an {@code Error}, which is never captured. */
    public static Exception exception(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof Exception exception ? exception : new ExecutionException(failure);
    }

    /** Returns {@code failure} and its causes. */
    static Stream<Throwable> chain(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MAX_CAUSES);
    }

    private static void collect(Throwable failure, List<Throwable> faults, Set<Throwable> seen) {
        if (!seen.add(failure)) {
            return;
        }
        if (isStop(failure)) {
            chain(failure)
                    .flatMap(cause -> Arrays.stream(cause.getSuppressed()))
                    .forEach(later -> collect(later, faults, seen));
        } else {
            faults.add(failure);
        }
    }
}
