package dev.funjvm.iter.internal.support;

/** Sizes the JDK's hash tables. */
public final class Capacity {
    /** What a table starts with when it is told nothing. */
    public static final int DEFAULT = 16;

    private Capacity() {}

    /** The capacity at which {@code keys} fit without growing. */
    public static int forKeys(int keys) {
        return keys + keys / 3 + 1;
    }
}
