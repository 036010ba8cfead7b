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
import java.lang.invoke.MutableCallSite;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Opens the inner pipelines of a copied sink with no lookup. The checks and constructors of their steps are joined into
 * one handle, which is a constant of that copy. So the JIT sees an inner pipeline from its construction to its last
 * element, and need not allocate it.
 *
 * @param invoker takes what {@link Copy#constructor} does, and gives the driver, or null for another shape
 * @param anchor that of the sink's copy
 */
record Route(MutableCallSite site, MethodHandle invoker, @Nullable Class<?> anchor) implements Tuner.Shortcut {
    private static final MethodHandle NO_DRIVER = MethodHandles.empty(genericMethodType(3));

    static Route blank(@Nullable Class<?> anchor) {
        MutableCallSite site = new MutableCallSite(NO_DRIVER);
        return new Route(site, site.dynamicInvoker(), anchor);
    }

    /** Takes on one shape for good, given as the copies of its steps, source first. */
    void learn(List<Copy> steps) {
        // The source's copy lives no longer than the others, and this one must not pin it.
        if (site.getTarget().equals(NO_DRIVER) && Anchors.lastsAsLong(steps.get(0).anchor(), anchor)) {
            try {
                site.setTarget(openerOf(steps));
            } catch (ReflectiveOperationException | OutOfMemoryError | LinkageError | InternalError noRoute) {
                // The pipelines are opened step by step instead, with the same results.
            }
        }
    }

    /** Names only the JDK's methods, which no shrinker renames. */
    private static MethodHandle openerOf(List<Copy> steps) throws ReflectiveOperationException {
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
        return MethodHandles.guardWithTest(test.bindTo(fits), opener, NO_DRIVER);
    }

    @Override
    public @Nullable Driver open(Stage<?> inner, Sink<?> downstream, Run run) {
        try {
            return (Driver) (Object) invoker.invokeExact((Object) inner, (Object) downstream, (Object) run);
        } catch (Throwable failure) {
            // Linking has no side effect, so it is done again step by step, which throws whatever still fails.
            return null;
        }
    }
}
