package dev.funjvm.iter.internal.kernel;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MutableCallSite;
import org.jspecify.annotations.Nullable;

/** Stands last in the chain of routes that an {@link Opener} calls, and puts those that it finds in front. */
final class Learner {
    /** Each costs the others a test, and the JIT room to inline. */
    private static final int MOST_ROUTES = 3;

    private final MutableCallSite site = new MutableCallSite(ClassCopier.CONSTRUCTOR);
    private final Class<?> owner;
    private volatile int room = MOST_ROUTES;

    Learner(Class<?> owner) {
        this.owner = owner;
    }

    /** Returns the chain, as a handle like a {@link Route}'s. */
    MethodHandle invoker() {
        site.setTarget(Handles.<Stage<Object>, Sink<Object>, Run>ofThree(
                (inner, downstream) -> run -> open(inner, downstream, run)));
        return site.dynamicInvoker();
    }

    private Driver open(Stage<Object> inner, Sink<Object> downstream, Run run) {
        CopyCache copies = requireNonNull(run.copies());
        Route route = copies.routes().find(inner, downstream, run);
        if (route == null) {
            return Stages.open(inner, downstream, run);
        }
        if (room > 0) {
            learn(route, new Ending(inner), copies);
        }
        return Route.open(route.opener(), inner, downstream, run);
    }

    private synchronized void learn(Route route, Ending ending, CopyCache copies) {
        // The owner would pin the loader of a route that should be unloaded before it.
        Class<?> anchor = Anchors.shorterLived(route.anchor(), copies.lifetimeOf(ending.callbackClass()));
        if (Anchors.lastsAsLong(anchor, copies.lifetimeOf(owner))) {
            site.setTarget(Handles.<Stage<?>, Object>choice(
                    (inner, downstream) -> ending.fits(inner), route.opener(), site.getTarget()));
        }
        room = room - 1;
    }

    /** Tells inner pipelines apart by their last step, which the JIT can do at compile time. */
    private record Ending(Class<?> stageClass, @Nullable Class<?> callbackClass) {
        Ending(Stage<?> stage) {
            this(stage.getClass(), callbackOf(stage));
        }

        boolean fits(Stage<?> stage) {
            return stage.getClass() == stageClass && callbackOf(stage) == callbackClass;
        }

        private static @Nullable Class<?> callbackOf(Stage<?> stage) {
            return stage instanceof Blueprint<?, ?> step ? step.callbackClass : null;
        }
    }
}
