package dev.funjvm.lo.internal;

import static java.util.Objects.requireNonNull;

import dev.funjvm.mo.Option;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** Casts for which a primitive type stands for its wrapper. */
public final class Casts {
    private Casts() {}

    @SuppressWarnings("unchecked") // int.class is a Class<Integer>, so the wrapper's instances are Ts.
    public static <T> Option<T> cast(@Nullable Object value, Class<T> type) {
        requireNonNull(type, "type is null");
        Class<?> boxed = type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
        return boxed.isInstance(value) ? Option.ofNullable((T) value) : Option.none();
    }
}
