package dev.funjvm.iter.internal.support;

/** Sizes the JDK's hash tables. */
public final class Capacity {
    /** How many keys fit into a table that is told nothing. */
    public static final int KEYS_BY_DEFAULT = 12;

    private Capacity() {}

    /** The capacity at which {@code keys} fit without growing. */
    public static int forKeys(int keys) {
        return keys + keys / 3 + 1;
    }
}
