package dev.funjvm.iter.internal.kernel;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Finds or makes the {@link Route} for a pipeline that is opened often. The table is bounded and weak. */
final class Routes {
    /** About as many openings as it takes to win back the planning. */
    static final int OPENINGS = 1 << 14;

    private static final int SLOT_BITS = 10;

    private final AtomicReferenceArray<@Nullable WeakReference<Route>> slots =
            new AtomicReferenceArray<>(1 << SLOT_BITS);

    /** Races and collisions only shift the moment at which a route is made. */
    private final int[] openings = new int[1 << SLOT_BITS];

    private final CopyCache copies;
    private final Anchors anchors;
    private final int threshold;

    Routes(CopyCache copies, Anchors anchors, int threshold) {
        this.copies = copies;
        this.anchors = anchors;
        this.threshold = threshold;
    }

    /** Counts an opening. Returns null until there were enough, and if the table has no room. */
    <T extends @Nullable Object> @Nullable Route find(Stage<T> stage, Sink<? super T> downstream, Run run) {
        int key = Route.keyOf(stage, downstream);
        int home = (key * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
        Route first = routeIn(home);
        if (first != null && first.key() == key) {
            return first;
        }
        Route second = routeIn(home ^ 1);
        if (second != null && second.key() == key) {
            return second;
        }
        if ((first != null && second != null) || ++openings[home] < threshold) {
            return null;
        }
        openings[home] = 0;
        return add(first == null ? home : home ^ 1, RoutePlanner.<T>plan(stage, downstream, run, copies));
    }

    private synchronized @Nullable Route add(int slot, Route route) {
        if (routeIn(slot) != null) {
            return null;
        }
        anchors.keep(route, route.anchor());
        slots.set(slot, new WeakReference<>(route));
        return route;
    }

    private @Nullable Route routeIn(int slot) {
        WeakReference<Route> reference = slots.getAcquire(slot);
        return reference == null ? null : reference.get();
    }
}
