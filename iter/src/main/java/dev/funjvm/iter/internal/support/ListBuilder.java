package dev.funjvm.iter.internal.support;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds an unmodifiable list. The elements go into short blocks that are joined at the end: each is copied once, and
 * storing into a young array costs the garbage collector far less than into one large enough to start old.
 */
public final class ListBuilder<T extends @Nullable Object> {
    private static final int FIRST_BLOCK = 12;
    private static final int LARGEST_BLOCK = 4096;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Full(@Nullable Object[] block, @Nullable Full earlier) {}

    private @Nullable Full full;
    private int inFullBlocks;
    private @Nullable Object[] block = new Object[FIRST_BLOCK];
    private int filled;

    public void add(T element) {
        if (filled == block.length) {
            startBlock();
        }
        block[filled++] = element;
    }

    private void startBlock() {
        if (inFullBlocks > Integer.MAX_VALUE - 2 * LARGEST_BLOCK) {
            throw new OutOfMemoryError("the sequence has more elements than a list can hold");
        }
        full = new Full(block, full);
        inFullBlocks += filled;
        block = new Object[Math.min(LARGEST_BLOCK, 2 * filled)];
        filled = 0;
    }

    public int size() {
        return inFullBlocks + filled;
    }

    /** Returns the list. Nothing may be added afterwards. */
    public List<T> build() {
        return Frozen.<T>list(toArray(), size());
    }

    /** Returns an array that starts with the elements. Nothing may be added afterwards. */
    public @Nullable Object[] toArray() {
        if (full == null) {
            return block;
        }
        @Nullable Object[] all = new Object[size()];
        int end = inFullBlocks;
        System.arraycopy(block, 0, all, end, filled);
        for (Full each = full; each != null; each = each.earlier()) {
            end -= each.block().length;
            System.arraycopy(each.block(), 0, all, end, each.block().length);
        }
        return all;
    }
}
