package dev.funjvm.iter.internal.kernel;

import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Finds or makes the copy for a blueprint and its downstream. The table is bounded and weak; a pipeline that finds no
 * room in it runs on the shared classes.
 */
final class CopyCache {
    static final int CAPACITY = 4096;

    /** Taken in growing steps, so that a table which is half full turns nobody away for a cluster. */
    private static final int PROBES = 24;

    /** The JIT inlines no deeper, and a pipeline built in a loop would otherwise fill the table alone. */
    private static final int MAX_DEPTH = 24;

    private final AtomicReferenceArray<@Nullable WeakReference<Copy>> slots = new AtomicReferenceArray<>(CAPACITY);
    private final Anchors anchors = new Anchors();
    private final Routes routes;
    private final boolean strict;

    CopyCache(boolean strict) {
        this.strict = strict;
        this.routes = new Routes(this, anchors, strict ? 2 : Routes.OPENINGS);
    }

    Routes routes() {
        return routes;
    }

    <D extends @Nullable Object, P> P build(Blueprint<D, P> blueprint, D downstream, Run run) {
        Copy copy = find(blueprint, downstream, run);
        return copy == null ? blueprint.link(downstream, run) : copy.build(blueprint, downstream, run);
    }

    /** Returns null if there is no room for the copy. */
    <D extends @Nullable Object, P> @Nullable Copy find(Blueprint<D, P> blueprint, D downstream, Run run) {
        Class<?> downstreamClass = downstream == null ? null : downstream.getClass();
        int home = blueprint.shapeAfter(System.identityHashCode(downstreamClass));
        int vacant = -1;
        for (int probe = 0; probe < PROBES; probe++) {
            int slot = (home + probe * (probe + 1) / 2) & (CAPACITY - 1);
            Copy copy = copyIn(slot);
            if (copy != null && copy.isFor(blueprint, downstreamClass)) {
                return copy;
            }
            if (copy == null && vacant < 0) {
                vacant = slot;
            }
        }
        return vacant < 0
                ? null
                : add(vacant, blueprint, blueprint.link(downstream, run).getClass(), downstreamClass);
    }

    private synchronized @Nullable Copy add(
            int slot, Blueprint<?, ?> blueprint, Class<?> shared, @Nullable Class<?> downstreamClass) {
        Copy rival = copyIn(slot);
        if (rival != null) {
            return rival.isFor(blueprint, downstreamClass) ? rival : null;
        }
        Copy copy = make(blueprint, shared, downstreamClass);
        anchors.keep(copy, copy.anchor());
        slots.set(slot, new WeakReference<>(copy));
        return copy;
    }

    private Copy make(Blueprint<?, ?> blueprint, Class<?> shared, @Nullable Class<?> downstreamClass) {
        Exact exact = new Exact(blueprint.callbackClass, downstreamClass);
        Copy below = copyWith(downstreamClass);
        int depth = below == null ? 1 : below.depth() + 1;
        Class<?> anchor = Anchors.shorterLived(lifetimeOf(blueprint.callbackClass), lifetimeOf(downstreamClass));
        if (depth <= MAX_DEPTH) {
            try {
                MethodHandles.Lookup copy = ClassCopier.copy(shared, exact);
                MethodHandle constructor = ClassCopier.constructorOf(copy);
                return new Copy(blueprint.getClass(), exact, copy.lookupClass(), constructor, depth, anchor);
            } catch (IOException | IllegalAccessException | RuntimeException | LinkageError cannotDefine) {
                if (strict) {
                    throw new AssertionError("cannot copy " + shared.getName(), cannotDefine);
                }
            }
        }
        return new Copy(blueprint.getClass(), exact, shared, null, depth, anchor);
    }

    /** A copy has our loader, but lives only as long as the user's classes behind it. */
    @Nullable
    Class<?> lifetimeOf(@Nullable Class<?> type) {
        if (type == null) {
            return Anchors.class;
        }
        Copy copy = copyWith(type);
        if (copy != null) {
            return copy.anchor();
        }
        boolean forgottenCopy =
                type.isHidden() && (Sink.class.isAssignableFrom(type) || Driver.class.isAssignableFrom(type));
        return forgottenCopy ? null : type;
    }

    private @Nullable Copy copyWith(@Nullable Class<?> partClass) {
        for (int slot = 0; partClass != null && partClass.isHidden() && slot < CAPACITY; slot++) {
            Copy copy = copyIn(slot);
            if (copy != null && copy.partClass() == partClass) {
                return copy;
            }
        }
        return null;
    }

    private @Nullable Copy copyIn(int slot) {
        WeakReference<Copy> reference = slots.getAcquire(slot);
        return reference == null ? null : reference.get();
    }
}
