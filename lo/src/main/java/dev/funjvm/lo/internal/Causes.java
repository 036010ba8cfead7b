package dev.funjvm.lo.internal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.mo.Option;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** Searches a chain of causes, which may be a loop. */
public final class Causes {
    private Causes() {}

    public static <X> Option<X> first(Throwable failure, Class<X> type) {
        requireNonNull(failure, "failure is null");
        requireNonNull(type, "type is null");
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Throwable cause = failure; cause != null && seen.add(cause); cause = cause.getCause()) {
            if (type.isInstance(cause)) {
                return Option.some(type.cast(cause));
            }
        }
        return Option.none();
    }
}
