package dev.funjvm.lo.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the distinct values of an array in order of first appearance, without allocating a node for each.
 *
 * <p>A value that finds no free slot near its own goes to a {@link HashMap}, so colliding hash codes cost little more
 * here than they do there.
 */
final class HashIndex {
    static final int ABSENT = -1;

    private static final int MAX_PROBES = 16;
    private static final int MAX_BITS = 30;
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    private final @Nullable Object[] values;
    /** Holds a value's number plus one, so that zero means free. */
    private final int[] slots;

    private final int shift;
    private @Nullable Map<@Nullable Object, Integer> overflow;
    private int size;

    /** Takes over {@code values} and moves the distinct ones to its front. */
    HashIndex(@Nullable Object[] values) {
        int bits = Math.min(MAX_BITS, Long.SIZE - Long.numberOfLeadingZeros(2L * values.length + 1));
        this.values = values;
        this.slots = new int[1 << bits];
        this.shift = Integer.SIZE - bits;
        for (Object value : values) {
            add(value);
        }
    }

    int size() {
        return size;
    }

    int indexOf(@Nullable Object value) {
        int slot = slotOf(value);
        if (slot != ABSENT) {
            return slots[slot] - 1;
        }
        return overflow == null ? ABSENT : overflow.getOrDefault(value, ABSENT);
    }

    private void add(@Nullable Object value) {
        int slot = slotOf(value);
        if (slot == ABSENT) {
            addToOverflow(value);
        } else if (slots[slot] == 0) {
            values[size++] = value;
            slots[slot] = size;
        }
    }

    private void addToOverflow(@Nullable Object value) {
        if (overflow == null) {
            overflow = new HashMap<>();
        }
        if (overflow.putIfAbsent(value, size) == null) {
            values[size++] = value;
        }
    }

    /** Returns the slot that holds {@code value} or is free for it, unless its neighbourhood is full. */
    private int slotOf(@Nullable Object value) {
        int slot = (Objects.hashCode(value) * GOLDEN_RATIO) >>> shift;
        for (int probes = 0; probes < MAX_PROBES; probes++) {
            int taken = slots[slot];
            if (taken == 0 || Objects.equals(value, values[taken - 1])) {
                return slot;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        return ABSENT;
    }
}
