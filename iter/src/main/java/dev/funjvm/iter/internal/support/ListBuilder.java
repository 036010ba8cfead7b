package dev.funjvm.iter.internal.support;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds an unmodifiable list. The elements go into short blocks that are joined at the end: each is copied once, and
 * storing into a young array costs the garbage collector far less than into one large enough to start old.
 */
public final class ListBuilder<T extends @Nullable Object> {
    private static final int FIRST_BLOCK = 12;
    private static final int LARGEST_BLOCK = 4096;

    private @Nullable List<@Nullable Object[]> fullBlocks;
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
        if (fullBlocks == null) {
            fullBlocks = new ArrayList<>();
        }
        fullBlocks.add(block);
        inFullBlocks += filled;
        block = new Object[Math.min(LARGEST_BLOCK, 2 * filled)];
        filled = 0;
    }

    /** Returns the list. Nothing may be added afterwards. */
    public List<T> build() {
        if (fullBlocks == null) {
            return Frozen.<T>list(block, filled);
        }
        @Nullable Object[] all = new Object[inFullBlocks + filled];
        int position = 0;
        for (@Nullable Object[] full : fullBlocks) {
            System.arraycopy(full, 0, all, position, full.length);
            position += full.length;
        }
        System.arraycopy(block, 0, all, position, filled);
        return Frozen.<T>list(all, all.length);
    }
}
