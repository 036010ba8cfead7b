package dev.funjvm.iter.internal.kernel;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles.Lookup.ClassOption;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Tuner}. This is the one place that turns copying off. */
public final class Tuners {
    /** When the first pipeline ran. Class files that changed later are not those that are running. */
    public static final long FIRST_RUN_MILLIS = System.currentTimeMillis();

    /** Up to this many elements, a run is short: looking for copied classes would cost more than they save. */
    static int longestShortRun = 128;

    private static volatile boolean sought;
    private static volatile @Nullable Tuner found;

    private Tuners() {}

    /** Returns the tuner only if some run has needed it already. */
    static @Nullable Tuner ifLoaded() {
        return found;
    }

    static boolean isHot(Stage<?> stage, @Nullable Terminal<?, ?> terminal) {
        Tuner tuner = found;
        return tuner != null && tuner.isHot(stage, terminal);
    }

    /** Returns null if classes are not to be copied. Threads that race may each find a tuner, and one is kept. */
    static @Nullable Tuner load() {
        if (!sought) {
            use(seek());
        }
        return found;
    }

    static void use(@Nullable Tuner tuner) {
        found = tuner;
        sought = true;
    }

    private static @Nullable Tuner seek() {
        try {
            if ("false".equalsIgnoreCase(System.getProperty("funjvm.copyClasses"))) {
                return null;
            }
            // Android has no hidden classes, and fails to link this.
            requireNonNull(ClassOption.NESTMATE);
            return Class.forName("dev.funjvm.iter.internal.heat.HeatTuner")
                    .asSubclass(Tuner.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | SecurityException | LinkageError | OutOfMemoryError unavailable) {
            return null;
        }
    }
}
