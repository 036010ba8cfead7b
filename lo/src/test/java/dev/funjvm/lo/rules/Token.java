package dev.funjvm.lo.rules;

import java.util.concurrent.atomic.AtomicLong;

/** An element that suits every helper, and counts how often it is compared or hashed. */
final class Token extends Number implements Comparable<Token> {
    private static final long serialVersionUID = 1;

    private final int value;
    private final AtomicLong comparisons;

    Token(int value, AtomicLong comparisons) {
        this.value = value;
        this.comparisons = comparisons;
    }

    static Token of(int value) {
        return new Token(value, new AtomicLong());
    }

    @Override
    public int compareTo(Token other) {
        comparisons.incrementAndGet();
        return Integer.compare(value, other.value);
    }

    @Override
    public boolean equals(Object other) {
        comparisons.incrementAndGet();
        return other instanceof Token token && value == token.value;
    }

    @Override
    public int hashCode() {
        comparisons.incrementAndGet();
        return value;
    }

    @Override
    public int intValue() {
        return value;
    }

    @Override
    public long longValue() {
        return value;
    }

    @Override
    public float floatValue() {
        return (float) value;
    }

    @Override
    public double doubleValue() {
        return value;
    }

    @Override
    public String toString() {
        return "#" + value;
    }
}
