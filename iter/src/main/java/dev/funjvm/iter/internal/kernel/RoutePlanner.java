package dev.funjvm.iter.internal.kernel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Makes one {@link Route}, by linking a pipeline that is never driven and noting the copies that it takes. */
final class RoutePlanner {
    private static final MethodHandle OPEN_STEPWISE = Handles.<Stage<Object>, Sink<Object>, Run>ofThree(
            (stage, downstream) -> run -> Stages.open(stage, downstream, run));
    private static final MethodHandle BUILD =
            Handles.<Relaying, Relay<?>, Run>ofThree((blueprint, relay) -> run -> blueprint.build(relay, run));
    private static final MethodHandle UPSTREAM = Handles.<Operator<?, ?>>ofOne(operator -> operator.upstream);
    private static final MethodHandle RELAYING = Handles.<Driver>ofOne(Relaying::new);

    private final CopyCache copies;
    private final Run run;
    private @Nullable Class<?> anchor = Anchors.class;

    private RoutePlanner(CopyCache copies, Run run) {
        this.copies = copies;
        this.run = run;
    }

    static <T extends @Nullable Object> Route plan(
            Stage<T> stage, Sink<? super T> downstream, Run run, CopyCache copies) {
        RoutePlanner planner = new RoutePlanner(copies, run);
        MethodHandle opener = planner.<T>opener(stage, downstream);
        return new Route(Route.keyOf(stage, downstream), opener, planner.anchor);
    }

    private <T extends @Nullable Object> MethodHandle opener(Stage<T> stage, Sink<? super T> downstream) {
        if (stage instanceof Operator<?, T> operator) {
            return operatorOpener(operator, downstream);
        }
        return stage instanceof Source<T> source ? builder(source, downstream, OPEN_STEPWISE) : OPEN_STEPWISE;
    }

    /** Does what {@link Operator#open} does in a hot run. */
    private <T extends @Nullable Object, R extends @Nullable Object> MethodHandle operatorOpener(
            Operator<T, R> operator, Sink<? super R> downstream) {
        Copy copy = copyFor(operator, downstream);
        if (copy == null || copy.constructor() == null) {
            return OPEN_STEPWISE;
        }
        Sink<T> sink = operator.build(downstream, run);
        MethodHandle fromSink = MethodHandles.filterArguments(this.<T>opener(operator.upstream, sink), 0, UPSTREAM);
        if (sink instanceof Relay<T> relay) {
            Relaying sample = new Relaying(operator.upstream.open(sink, run));
            MethodHandle wrap = MethodHandles.filterArguments(builder(sample, relay, BUILD), 0, RELAYING);
            fromSink = MethodHandles.foldArguments(MethodHandles.dropArguments(wrap, 1, Object.class), fromSink);
        }
        MethodHandle whole = MethodHandles.collectArguments(fromSink, 1, copy.constructor());
        return guarded(
                copy, MethodHandles.permuteArguments(whole, ClassCopier.CONSTRUCTOR, 0, 0, 1, 2, 2), OPEN_STEPWISE);
    }

    private <D, P> MethodHandle builder(Blueprint<D, P> blueprint, D downstream, MethodHandle otherwise) {
        Copy copy = copyFor(blueprint, downstream);
        return copy == null || copy.constructor() == null ? otherwise : guarded(copy, copy.constructor(), otherwise);
    }

    private <D, P> @Nullable Copy copyFor(Blueprint<D, P> blueprint, D downstream) {
        Copy copy = copies.find(blueprint, downstream, run);
        if (copy != null) {
            anchor = Anchors.shorterLived(anchor, copy.anchor());
        }
        return copy;
    }

    private static MethodHandle guarded(Copy copy, MethodHandle fitting, MethodHandle otherwise) {
        return Handles.<Object, Object>choice(copy::fits, fitting, otherwise);
    }
}
