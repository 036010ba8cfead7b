package dev.funjvm.checks.android;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/**
 * Loads the test's class path afresh, with D8's output in place of the libraries. In those, each type and method that
 * Android lacks gets a name that the JVM lacks too, and so fails when it is reached, as on a device.
 */
final class StandInForAndroid extends URLClassLoader {
    private final AndroidApi api;
    private final URLClassLoader desugared;

    StandInForAndroid(AndroidApi api, Path d8Output) throws IOException {
        super(new URL[0], getPlatformClassLoader());
        this.api = api;
        desugared = new URLClassLoader(new URL[] {d8Output.toUri().toURL()}, null);
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            addURL(Path.of(entry).toUri().toURL());
        }
    }

    /** Renames what Android lacks in a class file, and tells {@code missingTypes} of the types among it. */
    static byte[] withoutMissing(byte[] classFile, AndroidApi api, Consumer<String> missingTypes) {
        ClassWriter renamed = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        Remapper names = new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String type) {
                if (!api.lacksType(type)) {
                    return type;
                }
                missingTypes.accept(type);
                return "missing/" + type.substring(type.lastIndexOf('/') + 1);
            }

            @Override
            public String mapMethodName(String owner, String name, String descriptor) {
                return api.lacksMethod(owner, name, descriptor) && !name.equals("<init>") ? "missing_" + name : name;
            }
        };
        new ClassReader(classFile).accept(new MissingConstructors(new ClassRemapper(renamed, names), api), 0);
        return renamed.toByteArray();
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try (InputStream in = desugared.getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (in == null) {
                return super.findClass(name);
            }
            byte[] bytes = withoutMissing(in.readAllBytes(), api, type -> {});
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    @Override
    public void close() throws IOException {
        desugared.close();
        super.close();
    }

    /** A constructor cannot be renamed, so its call gets one argument too many. */
    private static final class MissingConstructors extends ClassVisitor {
        private final AndroidApi android;

        MissingConstructors(ClassVisitor next, AndroidApi android) {
            super(Opcodes.ASM9, next);
            this.android = android;
        }

        @Override
        public MethodVisitor visitMethod(int access, String method, String type, String signature, String[] thrown) {
            return new MethodVisitor(Opcodes.ASM9, super.visitMethod(access, method, type, signature, thrown)) {
                @Override
                public void visitMethodInsn(
                        int opcode, String owner, String name, String descriptor, boolean onInterface) {
                    boolean missing = name.equals("<init>") && android.lacksMethod(owner, name, descriptor);
                    if (missing) {
                        super.visitInsn(Opcodes.ACONST_NULL);
                    }
                    String called = missing ? descriptor.replace(")", "Ljava/lang/Void;)") : descriptor;
                    super.visitMethodInsn(opcode, owner, name, called, onInterface);
                }
            };
        }
    }
}
