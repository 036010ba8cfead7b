package dev.funjvm.iter.internal.copying;

import dev.funjvm.iter.internal.kernel.Blueprint;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/**
 * The class of a sink or driver, copied for one callback class and one downstream class.
 *
 * @param defined null if the shared class stands in
 * @param constructor takes the blueprint, the downstream and the run; null likewise
 * @param depth how many copies lead from here to the terminal
 * @param anchor the class whose lifetime this copy shares, or null if it refers to classes of unrelated loaders
 */
record Copy(
        Class<?> blueprintClass,
        Exact exact,
        @Nullable Class<?> defined,
        @Nullable MethodHandle constructor,
        int depth,
        @Nullable Class<?> anchor) {
    boolean isFor(Blueprint<?, ?> blueprint, @Nullable Class<?> downstreamClass) {
        return blueprintClass == blueprint.getClass()
                && exact.callbackClass() == blueprint.callbackClass()
                && exact.downstreamClass() == downstreamClass;
    }

    @SuppressWarnings("unchecked") // The copy extends what the shared class extends.
    <D extends @Nullable Object, P> P build(Blueprint<D, P> blueprint, D downstream, Run run) {
        if (constructor == null) {
            return blueprint.buildShared(downstream, run);
        }
        try {
            return (P) (Object) constructor.invokeExact((Object) blueprint, (Object) downstream, (Object) run);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new AssertionError("the constructor of a sink or driver declares no checked exception", e);
        }
    }
}
