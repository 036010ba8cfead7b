package dev.funjvm.iter.internal.kernel;

import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/**
 * A part's class, copied for one callback class and one downstream class.
 *
 * @param partClass the copy, or the shared class where none could be made
 * @param constructor of type {@link ClassCopier#CONSTRUCTOR}; null for the shared class
 * @param depth how many copies lead from here to the terminal
 * @param anchor the class whose lifetime this copy shares, or null if it refers to classes of unrelated loaders
 */
record Copy(
        Class<?> blueprintClass,
        Exact exact,
        Class<?> partClass,
        @Nullable MethodHandle constructor,
        int depth,
        @Nullable Class<?> anchor) {

    boolean isFor(Blueprint<?, ?> blueprint, @Nullable Class<?> downstreamClass) {
        return blueprintClass == blueprint.getClass()
                && exact.callbackClass() == blueprint.callbackClass
                && exact.downstreamClass() == downstreamClass;
    }

    boolean fits(Object stage, Object downstream) {
        return stage.getClass() == blueprintClass && isFor((Blueprint<?, ?>) stage, downstream.getClass());
    }

    @SuppressWarnings("unchecked")
    <D extends @Nullable Object, P> P build(Blueprint<D, P> blueprint, D downstream, Run run) {
        return constructor == null
                ? blueprint.link(downstream, run)
                : (P) call(constructor, blueprint, downstream, run);
    }

    /** Calls a handle of type {@link ClassCopier#CONSTRUCTOR}. */
    static Object call(MethodHandle handle, Object step, @Nullable Object downstream, Run run) {
        try {
            return (Object) handle.invokeExact(step, downstream, (Object) run);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new AssertionError("a part's constructor declares no checked exception", e);
        }
    }
}
