package dev.funjvm.lo.internal.channel;

import dev.funjvm.mo.Option;
import org.jspecify.annotations.Nullable;

/**
 * The case of a select that happened, and whose handler has yet to run.
 *
 * @param element what passed; null if the channel was closed, and of no meaning if a receive only reserved
 */
record Happened<T, R extends @Nullable Object>(
        SelectCase<T, R> selectCase, @Nullable T element) {
    R handle() {
        return selectCase.handler().apply(Option.ofNullable(element));
    }

    /** Handles the case of a wait that {@linkplain Wait#reserves reserves}. */
    R handleReserved() {
        return selectCase.isSend()
                ? handle()
                : selectCase
                        .handler()
                        .apply(Option.ofNullable(selectCase.channel().takeReserved()));
    }

    void cancelReservation() {
        if (!selectCase.isSend()) {
            selectCase.channel().cancelReservation();
        }
    }

    /** A sent element may already be with its receiver, so that cannot be undone. */
    boolean hasDelivered() {
        return selectCase.isSend() && element != null;
    }
}
