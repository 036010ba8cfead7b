package dev.funjvm.iter.internal.heat;

/**
 * Counts the elements that each pipeline shape has drawn over its runs. Races and collisions only shift the moment at
 * which a shape turns hot, so the table is plain and holds no reference to a class.
 */
final class Heat {
    /** About as many elements as it takes to win back the milliseconds that copying costs. */
    static final int THRESHOLD = 1 << 18;

    private static final int SLOT_BITS = 12;

    /** Each slot has the shape in its high half and the count in its low half. */
    private final long[] slots = new long[1 << SLOT_BITS];

    private boolean hasHotShapes;

    boolean hasHotShapes() {
        return hasHotShapes;
    }

    boolean isHot(int shape) {
        int slot = slotOf(shape);
        return countIn(slot, shape) >= THRESHOLD || countIn(slot ^ 1, shape) >= THRESHOLD;
    }

    void add(int shape, long drawn) {
        int first = slotOf(shape);
        int second = first ^ 1;
        boolean takeSecond =
                countIn(first, shape) == 0 && (countIn(second, shape) > 0 || (int) slots[second] < (int) slots[first]);
        int slot = takeSecond ? second : first;
        long count = Math.min(THRESHOLD, countIn(slot, shape) + drawn);
        slots[slot] = ((long) shape << Integer.SIZE) | count;
        if (count == THRESHOLD) {
            hasHotShapes = true;
        }
    }

    private static int slotOf(int shape) {
        return (shape * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
    }

    private int countIn(int slot, int shape) {
        long entry = slots[slot];
        return (int) (entry >>> Integer.SIZE) == shape ? (int) entry : 0;
    }
}
