package dev.funjvm.play.program;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Starts the compiled example in the working directory, and notes the exceptions that nothing catches. */
public final class Launcher {
    /** The name of the file with the reader's code. */
    public static final String EXAMPLE = "Example";

    /** The class that the playground puts around statements. No reader would choose its name. */
    public static final String WRAPPER = "$Example";

    public static final String MAIN = "main";

    /** The exit status after an exception. */
    public static final int THREW = 1;

    private static final Path FOLDER = Path.of("");

    private Launcher() {}

    public static void main(String[] args) {
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) ->
                new Note(Progress.lineThatMade(thrown), Note.Kind.UNCAUGHT, Texts.ofFailure(thrown)).appendTo(FOLDER));
        try {
            start(findMain());
        } catch (ReflectiveOperationException | ExceptionInInitializerError e) {
            Throwable thrown = e instanceof InvocationTargetException call ? call.getTargetException() : e;
            new Note(Progress.lineThatThrew(thrown), Note.Kind.THROWN, Texts.ofFailure(thrown)).appendTo(FOLDER);
            System.exit(THREW);
        }
    }

    /** As on newer JDKs, it need be neither static nor public, nor take arguments. */
    private static Method findMain() throws ReflectiveOperationException {
        List<Method> methods = new ArrayList<>();
        for (String file :
                Objects.requireNonNull(FOLDER.toAbsolutePath().toFile().list())) {
            if (file.endsWith(".class")) {
                String name = file.substring(0, file.lastIndexOf('.'));
                Stream.of(Class.forName(name, false, Launcher.class.getClassLoader())
                                .getDeclaredMethods())
                        .filter(Launcher::isMain)
                        .forEach(methods::add);
            }
        }
        return methods.stream()
                .min(Comparator.comparing((Method main) ->
                                !main.getDeclaringClass().getName().equals(WRAPPER))
                        .thenComparing(main -> -main.getParameterCount())
                        .thenComparing(Method::toString))
                .orElseThrow(() -> new NoSuchMethodException("main must take a String array, or nothing"));
    }

    private static boolean isMain(Method method) {
        List<Class<?>> parameters = List.of(method.getParameterTypes());
        return method.getName().equals(MAIN) && (parameters.isEmpty() || parameters.equals(List.of(String[].class)));
    }

    private static void start(Method main) throws ReflectiveOperationException {
        main.setAccessible(true);
        main.invoke(receiver(main), main.getParameterCount() == 0 ? new Object[0] : new Object[] {new String[0]});
    }

    private static @Nullable Object receiver(Method main) throws ReflectiveOperationException {
        if (Modifier.isStatic(main.getModifiers())) {
            return null;
        }
        Constructor<?> constructor = main.getDeclaringClass().getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }
}
