package dev.funjvm.lo.concurrent;

import org.jspecify.annotations.Nullable;

/** Thrown by a send on a closed or cancelled channel. Its cause is the failure the channel was closed with, if any. */
public final class ChannelClosedException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    ChannelClosedException(@Nullable Throwable cause) {
        super("the channel is closed, so the element was not sent", cause);
    }
}
