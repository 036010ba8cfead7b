package dev.funjvm.iter.internal.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;

/** Defines a class again from its own bytes, which gives the JIT a fresh type profile for each of its calls. */
final class ClassCopier {
    /** Takes the blueprint, the downstream and the run; gives the part. */
    static final MethodType CONSTRUCTOR = MethodType.genericMethodType(3);

    private ClassCopier() {}

    static Lookup copy(Class<?> shared, Exact exact) throws IOException, IllegalAccessException {
        return MethodHandles.privateLookupIn(shared, MethodHandles.lookup())
                .defineHiddenClassWithClassData(bytesOf(shared), exact, true, Lookup.ClassOption.NESTMATE);
    }

    static MethodHandle constructorOf(Lookup copy) throws IllegalAccessException {
        MethodHandle declared = copy.unreflectConstructor(copy.lookupClass().getDeclaredConstructors()[0]);
        MethodType type = declared.type();
        int[] positions = new int[type.parameterCount()];
        for (int i = 0; i < positions.length; i++) {
            Class<?> parameter = type.parameterType(i);
            positions[i] = Blueprint.class.isAssignableFrom(parameter) ? 0 : parameter == Run.class ? 2 : 1;
        }
        return MethodHandles.permuteArguments(declared.asType(type.generic()), CONSTRUCTOR, positions);
    }

    private static byte[] bytesOf(Class<?> type) throws IOException {
        String name = type.getName().replace('.', '/') + ".class";
        try (InputStream in = type.getResourceAsStream("/" + name)) {
            if (in == null) {
                throw new IOException("no bytes for " + name);
            }
            byte[] bytes = in.readAllBytes();
            if (CopyPolicy.ORIGIN != null) {
                CopyPolicy.ORIGIN.vouchFor(type, name, bytes);
            }
            return bytes;
        }
    }
}
