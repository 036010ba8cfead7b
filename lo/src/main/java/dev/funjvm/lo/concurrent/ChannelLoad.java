package dev.funjvm.lo.concurrent;

/**
 * How full a channel was at one moment, as shown to a {@link DispatchStrategy}.
 *
 * @param size the number of buffered elements
 * @param hasRoom whether a send would have succeeded at once, because the buffer had room or a receiver was waiting
 * @param isClosed whether the channel was closed or cancelled
 */
public record ChannelLoad(int size, boolean hasRoom, boolean isClosed) {}
