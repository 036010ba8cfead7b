package dev.funjvm.iter.internal.support;

/** Argument checks whose messages give the name and the value. */
public final class Checks {
    private Checks() {}

    public static int positive(int value, String name) {
        atLeast(1, value, name);
        return value;
    }

    public static long notNegative(long value, String name) {
        atLeast(0, value, name);
        return value;
    }

    private static void atLeast(long minimum, long value, String name) {
        if (value < minimum) {
            throw new IllegalArgumentException(name + " must be at least " + minimum + ", but is " + value);
        }
    }
}
