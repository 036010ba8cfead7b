package dev.funjvm.iter.internal.primitive;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Calls a callback of one primitive type with elements that travel as {@code long}s.
 *
 * <p>Callbacks arrive as {@code Object}; the façades pair each with its lane. Wrapping them in a typed adapter would
 * hide their class from the JIT, whereas here it sees the class and drops the two branches that cannot apply.
 */
public enum Lane {
    INT,
    LONG,
    DOUBLE;

    public static long bits(double value) {
        return Double.doubleToRawLongBits(value);
    }

    public static double real(long bits) {
        return Double.longBitsToDouble(bits);
    }

    public long map(Object operator, long element) {
        if (this == LONG) {
            return ((LongUnaryOperator) operator).applyAsLong(element);
        }
        return this == INT
                ? ((IntUnaryOperator) operator).applyAsInt((int) element)
                : bits(((DoubleUnaryOperator) operator).applyAsDouble(real(element)));
    }

    public long combine(Object operator, long left, long right) {
        if (this == LONG) {
            return ((LongBinaryOperator) operator).applyAsLong(left, right);
        }
        return this == INT
                ? ((IntBinaryOperator) operator).applyAsInt((int) left, (int) right)
                : bits(((DoubleBinaryOperator) operator).applyAsDouble(real(left), real(right)));
    }

    public boolean test(Object predicate, long element) {
        if (this == LONG) {
            return ((LongPredicate) predicate).test(element);
        }
        return this == INT
                ? ((IntPredicate) predicate).test((int) element)
                : ((DoublePredicate) predicate).test(real(element));
    }

    public void consume(Object consumer, long element) {
        if (this == LONG) {
            ((LongConsumer) consumer).accept(element);
        } else if (this == INT) {
            ((IntConsumer) consumer).accept((int) element);
        } else {
            ((DoubleConsumer) consumer).accept(real(element));
        }
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <R extends @Nullable Object> R toObject(Object function, long element) {
        if (this == LONG) {
            return ((LongFunction<R>) function).apply(element);
        }
        return this == INT
                ? ((IntFunction<R>) function).apply((int) element)
                : ((DoubleFunction<R>) function).apply(real(element));
    }

    @SuppressWarnings("unchecked")
    public <T extends @Nullable Object> long fromObject(Object function, T element) {
        if (this == LONG) {
            return ((ToLongFunction<T>) function).applyAsLong(element);
        }
        return this == INT
                ? ((ToIntFunction<T>) function).applyAsInt(element)
                : bits(((ToDoubleFunction<T>) function).applyAsDouble(element));
    }

    /** Calls an {@code IntToLongFunction} or one of its five siblings; {@code target} is another lane than this. */
    public long convert(Lane target, Object function, long element) {
        if (this == LONG) {
            return target == INT
                    ? ((LongToIntFunction) function).applyAsInt(element)
                    : bits(((LongToDoubleFunction) function).applyAsDouble(element));
        }
        if (this == INT) {
            return target == LONG
                    ? ((IntToLongFunction) function).applyAsLong((int) element)
                    : bits(((IntToDoubleFunction) function).applyAsDouble((int) element));
        }
        return target == INT
                ? ((DoubleToIntFunction) function).applyAsInt(real(element))
                : ((DoubleToLongFunction) function).applyAsLong(real(element));
    }

    public static long elementAt(Object array, int index) {
        if (array instanceof long[] longs) {
            return longs[index];
        }
        return array instanceof int[] ints ? ints[index] : bits(((double[]) array)[index]);
    }
}
