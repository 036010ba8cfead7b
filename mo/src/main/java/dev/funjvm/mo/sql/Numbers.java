package dev.funjvm.mo.sql;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Compares numbers across their classes. Text counts as the number that it spells, and a truth value as 1 or 0. */
final class Numbers {
    private Numbers() {}

    static boolean same(Object one, Object other) {
        BigDecimal first = exactly(one);
        BigDecimal second = exactly(other);
        if (first == null || second == null) {
            // NaN and the infinities have only their names.
            return one.toString().equals(other.toString());
        }
        return first.compareTo(second) == 0 || spells(one, other) || spells(other, one);
    }

    static boolean fitsBetween(long least, long most, Object value) {
        BigDecimal number = exactly(value);
        return number != null
                && number.stripTrailingZeros().scale() <= 0
                && number.compareTo(BigDecimal.valueOf(least)) >= 0
                && number.compareTo(BigDecimal.valueOf(most)) <= 0;
    }

    /** Exactly, since the float that is nearest to 0.1 is read as the double 0.10000000149011612. */
    static boolean fitsFloat(Object value) {
        BigDecimal number = exactly(value);
        return number == null ? isNotFinite(value) : isExactly(number, number.floatValue());
    }

    static boolean fitsDouble(Object value) {
        BigDecimal number = exactly(value);
        return number == null ? isNotFinite(value) : same(value, number.doubleValue());
    }

    /** The number as it is printed, so 0.1 for the double that is nearest to that; null if it is no finite number. */
    static @Nullable BigDecimal printed(Object value) {
        if (value instanceof BigDecimal number) {
            return number;
        }
        if (value instanceof Boolean truth) {
            return truth ? BigDecimal.ONE : BigDecimal.ZERO;
        }
        if (value instanceof Integer || value instanceof Long) {
            return BigDecimal.valueOf(((Number) value).longValue());
        }
        try {
            return new BigDecimal(value.toString().trim());
        } catch (NumberFormatException notANumber) {
            return null;
        }
    }

    private static @Nullable BigDecimal exactly(Object value) {
        if (isBinary(value)) {
            double binary = ((Number) value).doubleValue();
            return Double.isFinite(binary) ? new BigDecimal(binary) : null;
        }
        BigDecimal number = printed(value);
        return number != null ? number : truthOf(value);
    }

    private static @Nullable BigDecimal truthOf(Object value) {
        return switch (value.toString().trim().toLowerCase(Locale.ROOT)) {
            case "true", "t", "yes", "y", "on" -> BigDecimal.ONE;
            case "false", "f", "no", "n", "off" -> BigDecimal.ZERO;
            default -> null;
        };
    }

    /** Whether the digits lead to that float or double, and come back from it, as 0.1 does. An integer must be exact. */
    private static boolean spells(Object digits, Object binary) {
        if (!isBinary(binary) || digits instanceof Integer || digits instanceof Long || digits instanceof BigInteger) {
            return false;
        }
        BigDecimal decimal = printed(digits);
        BigDecimal exact = exactly(binary);
        if (decimal == null || exact == null) {
            return false;
        }
        Object nearest = binary instanceof Float ? (Object) decimal.floatValue() : (Object) decimal.doubleValue();
        MathContext asMany = new MathContext(decimal.stripTrailingZeros().precision(), RoundingMode.HALF_EVEN);
        return nearest.equals(binary) && exact.round(asMany).compareTo(decimal) == 0;
    }

    private static boolean isExactly(BigDecimal number, float binary) {
        return Float.isFinite(binary) && number.compareTo(new BigDecimal(binary)) == 0;
    }

    static boolean isBinary(Object value) {
        return value instanceof Double || value instanceof Float;
    }

    private static boolean isNotFinite(Object value) {
        return value.toString().matches("NaN|-?Infinity");
    }
}
