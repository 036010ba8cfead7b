package dev.funjvm.iter.internal.terminal;

/** An end of an order. Of equal elements there, the first counts. */
public enum Extreme {
    MIN,
    MAX;

    /** What to do about a null element at either end. */
    static final String WAY_OUT = "filterNotNull first";
}
