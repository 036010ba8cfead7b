package dev.funjvm.iter.internal.copying;

import dev.funjvm.iter.internal.kernel.Blueprint;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Nesting;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Makes copies, within the {@link Budget}, and ties the life of each to the classes that it was made for. */
final class CopyMaker {
    /** The JIT inlines no deeper, and a pipeline built in a loop would otherwise use up the budget alone. */
    private static final int MAX_DEPTH = 24;

    private final ClassCopier copier = new ClassCopier();
    private final Anchors anchors = new Anchors();
    private final Budget budget = new Budget();

    /** The copies that are alive, by the class that each defined. */
    private final Map<Class<?>, WeakReference<Copy>> byClass = new WeakHashMap<>();

    /** Returns null if the budget is spent, and a stand-in for the shared class if that cannot be copied. */
    @Nullable
    Copy make(Blueprint<?, ?> blueprint, Class<?> shared, @Nullable Class<?> downstreamClass) {
        if (!budget.allowsMoreThan(byClass.size())) {
            return null;
        }
        Copy below = copyWith(downstreamClass);
        int depth = below == null ? 1 : below.depth() + 1;
        Class<?> anchor = Anchors.shorterLived(lifetimeOf(blueprint.callbackClass()), lifetimeOf(downstreamClass));
        Route route = Nesting.class.isAssignableFrom(shared) ? Route.blank(anchor) : null;
        Exact exact = new Exact(blueprint.callbackClass(), downstreamClass, route);
        Copy copy = new Copy(blueprint.getClass(), exact, null, null, depth, anchor);
        if (depth <= MAX_DEPTH) {
            try {
                MethodHandles.Lookup defined = copier.copy(shared, exact);
                copy = new Copy(
                        blueprint.getClass(),
                        exact,
                        defined.lookupClass(),
                        ClassCopier.constructorOf(defined),
                        depth,
                        anchor);
                byClass.put(defined.lookupClass(), new WeakReference<>(copy));
            } catch (IOException | IllegalAccessException | RuntimeException | LinkageError cannotDefine) {
                // The stand-in keeps this from being tried again.
            }
        }
        anchors.keep(copy, anchor);
        return copy;
    }

    /** A copy has our loader, but lives only as long as the user's classes behind it. */
    private @Nullable Class<?> lifetimeOf(@Nullable Class<?> type) {
        if (type == null) {
            return Anchors.class;
        }
        if (!byClass.containsKey(type)) {
            return type;
        }
        Copy copy = copyWith(type);
        return copy == null ? null : copy.anchor();
    }

    private @Nullable Copy copyWith(@Nullable Class<?> type) {
        WeakReference<Copy> reference = byClass.get(type);
        return reference == null ? null : reference.get();
    }
}
