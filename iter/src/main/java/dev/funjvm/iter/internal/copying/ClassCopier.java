package dev.funjvm.iter.internal.copying;

import dev.funjvm.iter.internal.kernel.Blueprint;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Tuners;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.Map;

/** Defines a class again from its own bytes, which gives the JIT a fresh type profile for each of its calls. */
final class ClassCopier {
    private final CodeOrigin origin = new CodeOrigin(Tuners.FIRST_RUN_MILLIS);
    private final Map<Class<?>, byte[]> bytesRead = new HashMap<>();

    Lookup copy(Class<?> shared, Exact exact) throws IOException, IllegalAccessException {
        byte[] bytes = bytesRead.get(shared);
        if (bytes == null) {
            bytes = origin.bytesOf(shared);
            bytesRead.put(shared, bytes);
        }
        return MethodHandles.privateLookupIn(shared, MethodHandles.lookup())
                .defineHiddenClassWithClassData(bytes, exact, /* initialize= */ true, Lookup.ClassOption.NESTMATE);
    }

    static Exact exactOf(Lookup copy) {
        try {
            return MethodHandles.classData(copy, "_", Exact.class);
        } catch (IllegalAccessException e) {
            throw new IllegalArgumentException("a sink or driver must pass its own lookup", e);
        }
    }

    /** Returns a handle that takes the blueprint, the downstream and the run, whichever of them the copy captures. */
    static MethodHandle constructorOf(Lookup copy) throws IllegalAccessException {
        MethodHandle declared = copy.unreflectConstructor(copy.lookupClass().getDeclaredConstructors()[0]);
        MethodType type = declared.type();
        int[] positions = new int[type.parameterCount()];
        for (int i = 0; i < positions.length; i++) {
            Class<?> parameter = type.parameterType(i);
            positions[i] = Blueprint.class.isAssignableFrom(parameter) ? 0 : parameter == Run.class ? 2 : 1;
        }
        return MethodHandles.permuteArguments(
                declared.asType(type.generic()), MethodType.genericMethodType(3), positions);
    }
}
