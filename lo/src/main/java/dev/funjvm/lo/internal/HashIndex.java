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

    /** Starts empty, and stores the distinct values from the front of {@code values}, which must have room for all. */
    HashIndex(@Nullable Object[] values) {
        int bits = Math.min(MAX_BITS, Long.SIZE - Long.numberOfLeadingZeros(2L * values.length + 1));
        this.values = values;
        this.slots = new int[1 << bits];
        this.shift = Integer.SIZE - bits;
    }

    /** Takes over {@code values} and moves the distinct ones to its front. */
    static HashIndex of(@Nullable Object[] values) {
        HashIndex index = new HashIndex(values);
        for (Object value : values) {
            index.add(value);
        }
        return index;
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

    /** Returns the number of {@code value}, which is the next one if the value is new. */
    int add(@Nullable Object value) {
        int slot = slotOf(value);
        if (slot == ABSENT) {
            return addToOverflow(value);
        }
        if (slots[slot] == 0) {
            values[size++] = value;
            slots[slot] = size;
        }
        return slots[slot] - 1;
    }

    private int addToOverflow(@Nullable Object value) {
        if (overflow == null) {
            overflow = new HashMap<>();
        }
        Integer known = overflow.putIfAbsent(value, size);
        if (known != null) {
            return known;
        }
        values[size] = value;
        return size++;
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
