package dev.funjvm.lo.vectors;

import dev.funjvm.mo.Option;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A callback of the recording, by name, in each of the shapes that the helpers take. */
record Callback(String name) {
    Object call(Object x, Object y) {
        return switch (name) {
            case "isEven" -> number(x) % 2 == 0;
            case "isPositive" -> number(x) > 0;
            case "isEvenIndex", "valueIsEven" -> number(y) % 2 == 0;
            case "mod3" -> number(x) % 3;
            case "double" -> 2 * number(x);
            case "negate" -> -number(x);
            case "plusIndex", "sum" -> number(x) + number(y);
            case "toString" -> x.toString();
            case "length" -> length(x);
            case "less" -> comparable(x).compareTo(y) < 0;
            case "greater" -> comparable(x).compareTo(y) > 0;
            case "shorter" -> length(x) < length(y);
            case "longer" -> length(x) > length(y);
            case "join" -> x + ":" + y;
            case "copies" -> Collections.nCopies(Math.max(0, number(x) % 3), x);
            case "doubleIfEven" -> List.of(2 * number(x), number(x) % 2 == 0);
            case "mod3AndDouble" -> List.of(number(x) % 3, 2 * number(x));
            case "mod3AndIndex" -> List.of(number(x) % 3, y);
            case "mod3DoubleIsPositive" -> List.of(number(x) % 3, 2 * number(x), number(x) > 0);
            case "mod3IndexIsPositive" -> List.of(number(x) % 3, y, number(x) > 0);
            case "joinIfEven" -> List.of(x + ":" + y, number(y) % 2 == 0);
            case "swap" -> List.of(y, x);
            default -> throw new AssertionError("unknown callback " + name);
        };
    }

    boolean usesIndex() {
        return name.contains("Index");
    }

    Object call3(Object x, Object y, Object z) {
        return call(call(x, y), z);
    }

    Object apply(Object x) {
        return call(x, null);
    }

    Object applyIndexed(int index, Object x) {
        return call(x, index);
    }

    int applyAsInt(Object x) {
        return number(apply(x));
    }

    Comparable<Object> key(Object x) {
        return comparable(apply(x));
    }

    boolean test(Object x) {
        return (Boolean) apply(x);
    }

    boolean testIndexed(int index, Object x) {
        return testPair(x, index);
    }

    boolean testPair(Object x, Object y) {
        return (Boolean) call(x, y);
    }

    /** The values of a callback that returns several. */
    List<?> results(Object x, Object y) {
        return (List<?>) call(x, y);
    }

    /** The first result, if the second is {@code wanted}. */
    Option<Object> resultIf(boolean wanted, Object x, Object y) {
        List<?> results = results(x, y);
        return results.get(1).equals(wanted) ? Option.some(results.get(0)) : Option.none();
    }

    /** The order in which {@code x} comes before {@code y} when this test passes. */
    Comparator<Object> order() {
        return (x, y) -> Boolean.compare(testPair(y, x), testPair(x, y));
    }

    @SuppressWarnings("unchecked") // Recorded values are integers or strings.
    static Comparable<Object> comparable(Object x) {
        return (Comparable<Object>) x;
    }

    private static int number(Object x) {
        return (Integer) x;
    }

    private static int length(Object x) {
        return (int) ((String) x).codePoints().count();
    }
}
