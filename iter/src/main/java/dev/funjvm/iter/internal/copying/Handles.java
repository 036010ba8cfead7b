package dev.funjvm.iter.internal.copying;

import static java.lang.invoke.MethodType.genericMethodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Turns functions into method handles. It names only the JDK's methods, which no shrinker renames or removes. */
final class Handles {
    private Handles() {}

    static <A> MethodHandle ofOne(Function<A, ?> function) {
        return find(Function.class, "apply", genericMethodType(1)).bindTo(function);
    }

    /** The JDK has no function of three arguments, so this one takes the third in a call of its own. */
    static <A, B, C> MethodHandle ofThree(BiFunction<A, B, Function<C, ?>> function) {
        MethodHandle firstTwo =
                find(BiFunction.class, "apply", genericMethodType(2)).bindTo(function);
        MethodHandle third = find(Function.class, "apply", genericMethodType(1)).asType(genericMethodType(2));
        return MethodHandles.collectArguments(third, 0, firstTwo);
    }

    static <A, B> MethodHandle ofTest(BiPredicate<A, B> test) {
        return find(BiPredicate.class, "test", genericMethodType(2).changeReturnType(boolean.class))
                .bindTo(test);
    }

    private static MethodHandle find(Class<?> type, String name, MethodType signature) {
        try {
            return MethodHandles.publicLookup().findVirtual(type, name, signature);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the JDK lacks " + name, e);
        }
    }
}
