package dev.funjvm.lo.internal.channel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The places that one wait of a select takes in the lines of its channels. */
final class Places<R extends @Nullable Object> {
    private record Place<T, R extends @Nullable Object>(SelectCase<T, R> selectCase, Waiter<T> waiter) {
        Happened<T, R> happened() {
            return new Happened<T, R>(selectCase, waiter.element);
        }

        void leave() {
            selectCase.channel().leave(waiter);
        }
    }

    private final List<Place<?, R>> places = new ArrayList<>();
    private final Wait wait;

    Places(Wait wait) {
        this.wait = wait;
    }

    /** Lines up for a case, whose channel must be locked. */
    <T> void take(SelectCase<T, R> selectCase) {
        places.add(new Place<T, R>(selectCase, selectCase.channel().line.add(wait, selectCase.offer())));
    }

    /** Returns the case for which a partner served the wait; null if none has. */
    @Nullable
    Happened<?, R> served() {
        for (Place<?, R> place : places) {
            if (place.waiter().wasServed()) {
                return place.happened();
            }
        }
        return null;
    }

    /** Leaves every line, once the wait has ended. */
    void leave() {
        places.forEach(Place::leave);
    }
}
