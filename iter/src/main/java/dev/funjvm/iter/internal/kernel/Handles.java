package dev.funjvm.iter.internal.kernel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Turns functions into method handles. It names only the JDK's methods, which no shrinker renames or removes. */
final class Handles {
    private static final MethodHandle APPLY = find(Function.class, "apply", MethodType.genericMethodType(1));
    private static final MethodHandle APPLY_TWO = find(BiFunction.class, "apply", MethodType.genericMethodType(2));
    private static final MethodHandle TEST_TWO =
            find(BiPredicate.class, "test", MethodType.methodType(boolean.class, Object.class, Object.class));

    private Handles() {}

    static <A> MethodHandle ofOne(Function<A, ?> function) {
        return APPLY.bindTo(function);
    }

    /** The JDK has no function of three arguments, so this one takes the third in a call of its own. */
    static <A, B, C> MethodHandle ofThree(BiFunction<A, B, Function<C, ?>> function) {
        return MethodHandles.collectArguments(APPLY.asType(APPLY.type().generic()), 0, APPLY_TWO.bindTo(function));
    }

    /** Takes {@code yes} if the first two arguments pass {@code test}, and {@code no} otherwise. */
    static <A, B> MethodHandle choice(BiPredicate<A, B> test, MethodHandle yes, MethodHandle no) {
        return MethodHandles.guardWithTest(TEST_TWO.bindTo(test), yes, no);
    }

    private static MethodHandle find(Class<?> type, String name, MethodType signature) {
        try {
            return MethodHandles.publicLookup().findVirtual(type, name, signature);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the JDK lacks " + name, e);
        }
    }
}
