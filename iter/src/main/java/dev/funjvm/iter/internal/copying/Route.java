package dev.funjvm.iter.internal.copying;

import static java.lang.invoke.MethodType.genericMethodType;
import static java.lang.invoke.MethodType.methodType;
import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Blueprint;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Tuner;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Opens the inner pipelines of one shape with no lookup. The checks and constructors of all its steps are joined into
 * one handle, which the JVM compiles as a whole.
 *
 * @param opener takes what {@link Copy#constructor} does, and gives the driver, or null for another shape
 */
record Route(MethodHandle opener, Sink<?> downstream, Run run) implements Tuner.Shortcut {
    /** Joins the copies of a pipeline's steps, source first. It names only the JDK's methods, which no shrinker renames. */
    static MethodHandle openerOf(List<Copy> steps) throws ReflectiveOperationException {
        Function<Operator<?, ?>, Stage<?>> upstreamOf = Operator::upstream;
        MethodHandle upstream = MethodHandles.publicLookup()
                .findVirtual(Function.class, "apply", genericMethodType(1))
                .bindTo(upstreamOf);
        MethodHandle opener = guarded(steps.get(0), requireNonNull(steps.get(0).constructor()));
        for (Copy step : steps.subList(1, steps.size())) {
            // opener(upstream(stage), constructor(stage, sink, run), run)
            MethodHandle whole = MethodHandles.collectArguments(
                    MethodHandles.filterArguments(opener, 0, upstream), 1, requireNonNull(step.constructor()));
            opener = guarded(step, MethodHandles.permuteArguments(whole, opener.type(), 0, 0, 1, 2, 2));
        }
        return opener;
    }

    private static MethodHandle guarded(Copy copy, MethodHandle opener) throws ReflectiveOperationException {
        BiPredicate<Object, Object> fits =
                (stage, sink) -> stage instanceof Blueprint<?, ?> step && copy.isFor(step, sink.getClass());
        MethodHandle test = MethodHandles.publicLookup()
                .findVirtual(BiPredicate.class, "test", methodType(boolean.class, Object.class, Object.class));
        return MethodHandles.guardWithTest(test.bindTo(fits), opener, MethodHandles.empty(opener.type()));
    }

    @Override
    public @Nullable Driver open(Stage<?> inner) {
        try {
            return (Driver) (Object) opener.invokeExact((Object) inner, (Object) downstream, (Object) run);
        } catch (OutOfMemoryError | LinkageError | InternalError noRoomToCompile) {
            return null;
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new AssertionError("linking declares no checked exception", e);
        }
    }
}
