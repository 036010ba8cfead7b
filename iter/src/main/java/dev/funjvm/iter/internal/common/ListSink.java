package dev.funjvm.iter.internal.common;

import dev.funjvm.iter.internal.kernel.ResultSink;
import dev.funjvm.iter.internal.support.Frozen;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gathers an unmodifiable list. The elements go into short blocks that are joined at the end: each is copied once, and
 * storing into a young array costs the garbage collector far less than into one large enough to start old.
 */
public class ListSink<T extends @Nullable Object> extends ResultSink<T, List<T>> {
    private static final int FIRST_BLOCK = 12;
    private static final int LARGEST_BLOCK = 4096;
    private static final @Nullable Object[] NONE = {};

    private @Nullable List<@Nullable Object[]> fullBlocks;
    private int inFullBlocks;
    private @Nullable Object[] block = NONE;
    private int filled;

    @Override
    protected final void expect(int size) {
        block = new Object[size];
    }

    @Override
    public final boolean accept(T element) {
        if (filled == block.length) {
            startBlock();
        }
        block[filled++] = element;
        return true;
    }

    private void startBlock() {
        if (filled == 0) {
            block = new Object[FIRST_BLOCK];
            return;
        }
        if (inFullBlocks > Integer.MAX_VALUE - 2 * LARGEST_BLOCK) {
            throw new OutOfMemoryError("the sequence has more elements than a list can hold");
        }
        if (fullBlocks == null) {
            fullBlocks = new ArrayList<>();
        }
        fullBlocks.add(block);
        inFullBlocks += filled;
        block = new Object[Math.min(LARGEST_BLOCK, FIRST_BLOCK + 2 * filled)];
        filled = 0;
    }

    public int size() {
        return inFullBlocks + filled;
    }

    /** Returns the list. Nothing may be added afterwards. */
    @Override
    public final List<T> result() {
        return Frozen.<T>list(toArray(), size());
    }

    /** Returns an array that starts with the elements. Nothing may be added afterwards. */
    public @Nullable Object[] toArray() {
        if (fullBlocks == null) {
            return block;
        }
        @Nullable Object[] all = new Object[size()];
        int position = 0;
        for (@Nullable Object[] full : fullBlocks) {
            System.arraycopy(full, 0, all, position, full.length);
            position += full.length;
        }
        System.arraycopy(block, 0, all, position, filled);
        return all;
    }
}
