package dev.funjvm.checks.android;

import dev.funjvm.iter.Walk;
import dev.funjvm.mo.Unchecked;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import kotlin.coroutines.Continuation;
import kotlin.coroutines.EmptyCoroutineContext;
import kotlinx.coroutines.BuildersKt;

/** Runs the Kotlin module's compiled samples on the libraries that this class sees. */
final class KotlinSamples {
    private static final Path CLASSES = Path.of("../fun-interop-kotlin/target/test-classes");
    private static final String PACKAGE = "dev.funjvm.kotlin.samples.";

    private KotlinSamples() {}

    /** Returns how many there were. */
    static int run(Consumer<String> problems) throws IOException {
        URL[] path = {CLASSES.toUri().toURL()};
        try (var loader = new URLClassLoader(path, KotlinSamples.class.getClassLoader())) {
            List<Method> samples = Walk.directory(CLASSES.resolve(PACKAGE.replace('.', '/')))
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith("SamplesKt.class"))
                    .map(Unchecked.function(name -> loader.loadClass(PACKAGE + name.replace(".class", ""))))
                    .flatMap(type -> List.of(type.getDeclaredMethods()))
                    .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                    .toList();
            for (Method sample : samples) {
                try {
                    Object unused = BuildersKt.runBlocking(
                            EmptyCoroutineContext.INSTANCE, (scope, caller) -> call(sample, caller));
                } catch (Exception | AssertionError | LinkageError failure) {
                    problems.accept(sample.getName() + ": " + failure);
                }
            }
            return samples.size();
        }
    }

    private static Object call(Method sample, Continuation<?> caller) {
        try {
            return sample.getParameterCount() == 0 ? sample.invoke(null) : sample.invoke(null, caller);
        } catch (InvocationTargetException | IllegalAccessException e) {
            throw new AssertionError(e.getCause());
        }
    }
}
