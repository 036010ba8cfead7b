package dev.funjvm.lo.internal;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Exact remainders of any kind of number; {@link Number#longValue} alone would drop fractions and high bits. */
public final class Remainders {
    private Remainders() {}

    /** Tells whether dividing {@code value} by {@code divisor} leaves {@code remainder}, whatever the sign. */
    public static boolean is(int remainder, Number value, long divisor) {
        if (value instanceof Double || value instanceof Float) {
            return Double.isFinite(value.doubleValue()) && is(remainder, new BigDecimal(value.doubleValue()), divisor);
        }
        if (value instanceof BigInteger integer) {
            return is(remainder, new BigDecimal(integer), divisor);
        }
        if (value instanceof BigDecimal decimal) {
            return decimal.remainder(BigDecimal.valueOf(divisor)).abs().compareTo(BigDecimal.valueOf(remainder)) == 0;
        }
        return Math.abs(value.longValue() % divisor) == remainder;
    }
}
