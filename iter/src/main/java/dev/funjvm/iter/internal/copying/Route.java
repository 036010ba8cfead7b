package dev.funjvm.iter.internal.copying;

import static java.lang.invoke.MethodHandles.collectArguments;
import static java.lang.invoke.MethodHandles.filterArguments;
import static java.lang.invoke.MethodHandles.guardWithTest;
import static java.lang.invoke.MethodHandles.permuteArguments;
import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Blueprint;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Tuner;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Opens the inner pipelines of a copied sink with no lookup. The checks and constructors of their steps are joined into
 * one handle, which is a constant of that copy. So the JIT sees an inner pipeline from its construction to its last
 * element, and need not allocate it.
 *
 * @param invoker takes the stage, the downstream and the run, and gives the driver
 * @param anchor that of the sink's copy
 */
record Route(
        MutableCallSite site,
        MethodHandle invoker,
        @Nullable Class<?> anchor,
        AtomicBoolean hasLearnt) implements Tuner.Shortcut {
    private static final MethodType OPENER = MethodType.genericMethodType(3);

    /** Returns a route that knows no shape yet. */
    static Route blank(@Nullable Class<?> anchor) {
        MutableCallSite site = new MutableCallSite(OPENER);
        Route route = new Route(site, site.dynamicInvoker(), anchor, new AtomicBoolean());
        site.setTarget(Handles.<Stage<Object>, Sink<Object>, Run>ofThree(
                (inner, downstream) -> run -> route.openStepwise(inner, downstream, run)));
        return route;
    }

    /** Takes on one shape for good, given as the copies of its steps, source first. */
    void learn(List<Copy> steps) {
        // The source's copy lives no longer than the others, and the sink's must not pin it.
        if (Anchors.lastsAsLong(steps.get(0).anchor(), anchor) && !hasLearnt.getAndSet(true)) {
            try {
                site.setTarget(openerOf(steps, site.getTarget()));
            } catch (OutOfMemoryError | LinkageError | InternalError noRoom) {
                // The pipelines are opened step by step instead, with the same results.
            }
        }
    }

    private static MethodHandle openerOf(List<Copy> steps, MethodHandle stepwise) {
        MethodHandle upstream = Handles.<Operator<?, ?>>ofOne(Operator::upstream);
        MethodHandle opener = null;
        for (Copy step : steps) {
            MethodHandle fitting = requireNonNull(step.constructor());
            if (opener != null) {
                // opener(upstream(stage), constructor(stage, sink, run), run)
                MethodHandle whole = collectArguments(filterArguments(opener, 0, upstream), 1, fitting);
                fitting = permuteArguments(whole, OPENER, 0, 0, 1, 2, 2);
            }
            MethodHandle fits = Handles.<Stage<?>, Sink<?>>ofTest(
                    (stage, sink) -> stage instanceof Blueprint<?, ?> given && step.isFor(given, sink.getClass()));
            opener = guardWithTest(fits, fitting, stepwise);
        }
        return requireNonNull(opener);
    }

    @Override
    @SuppressWarnings("unchecked") // The sink takes what the stage gives.
    public Driver open(Stage<?> inner, Sink<?> downstream, Run run) {
        try {
            return (Driver) (Object) invoker.invokeExact((Object) inner, (Object) downstream, (Object) run);
        } catch (OutOfMemoryError | LinkageError | InternalError noRoomToCompile) {
            return ((Stage<Object>) inner).open((Sink<Object>) downstream, run);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new AssertionError("linking declares no checked exception", e);
        }
    }

    private Driver openStepwise(Stage<Object> inner, Sink<Object> downstream, Run run) {
        Tuner.Tuning tuning = run.tuning();
        if (tuning != null && !hasLearnt.get()) {
            tuning.noteMiss(this, inner, downstream);
        }
        return inner.open(downstream, run);
    }
}
