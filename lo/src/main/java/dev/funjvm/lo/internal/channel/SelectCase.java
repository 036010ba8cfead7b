package dev.funjvm.lo.internal.channel;

import dev.funjvm.lo.concurrent.SendOutcome;
import dev.funjvm.mo.Option;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A send or a receive that a select may make.
 *
 * @param offer the element to send; null for a receive
 * @param handler takes the element that passed, or {@code None} if the channel was closed
 */
public record SelectCase<T, R extends @Nullable Object>(
        ChannelCore<T> channel, @Nullable T offer, Function<Option<T>, R> handler) {

    /** Makes the case happen if it is ready; null otherwise. */
    @Nullable
    Happened<T, R> attempt(boolean reserves) {
        if (offer != null) {
            SendOutcome outcome = channel.trySend(offer);
            return outcome == SendOutcome.FULL
                    ? null
                    : new Happened<T, R>(this, outcome == SendOutcome.SENT ? offer : null);
        }
        if (reserves) {
            return channel.tryReserve() ? new Happened<T, R>(this, null) : null;
        }
        T element = channel.tryReceive();
        return element != null || channel.isDrained() ? new Happened<T, R>(this, element) : null;
    }

    boolean isSend() {
        return offer != null;
    }
}
