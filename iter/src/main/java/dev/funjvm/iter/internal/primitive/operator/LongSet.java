package dev.funjvm.iter.internal.primitive.operator;

import java.util.concurrent.ThreadLocalRandom;

/** A set of unboxed longs that only grows: a table with linear probing, in which 0 marks a free slot. */
final class LongSet {
    private static final int MOST_SLOTS = 1 << 30;

    /** Unknown to whoever chooses the elements, who could otherwise make them all collide. */
    private static final long SEED = ThreadLocalRandom.current().nextLong();

    private long[] slots = new long[16];
    private int used;
    private boolean hasZero;

    /** Returns whether {@code value} is new. */
    boolean add(long value) {
        if (value == 0) {
            boolean isNew = !hasZero;
            hasZero = true;
            return isNew;
        }
        int slot = slotFor(value, slots);
        if (slots[slot] == value) {
            return false;
        }
        slots[slot] = value;
        if (++used > slots.length / 2) {
            grow();
        }
        return true;
    }

    private void grow() {
        if (slots.length == MOST_SLOTS) {
            throw new OutOfMemoryError("distinct cannot hold more than " + MOST_SLOTS / 2 + " elements");
        }
        long[] larger = new long[slots.length * 2];
        for (long value : slots) {
            if (value != 0) {
                larger[slotFor(value, larger)] = value;
            }
        }
        slots = larger;
    }

    /** The slot that holds {@code value}, or else the free one where it belongs. */
    private static int slotFor(long value, long[] table) {
        int mask = table.length - 1;
        int slot = scatter(value) & mask;
        while (table[slot] != value && table[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private static int scatter(long value) {
        long mixed = (value ^ SEED) * 0x9E3779B97F4A7C15L;
        return (int) (((mixed ^ (mixed >>> Integer.SIZE)) * 0x9E3779B97F4A7C15L) >>> Integer.SIZE);
    }
}
