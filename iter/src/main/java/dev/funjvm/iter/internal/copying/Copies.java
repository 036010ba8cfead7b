package dev.funjvm.iter.internal.copying;

import dev.funjvm.iter.internal.kernel.Blueprint;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Relay;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Tuner;
import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Finds the copy for a blueprint and its downstream, and orders those that are missing, one at a time. The table is
 * bounded and weak; a pipeline that finds no room in it runs on the shared classes.
 */
public final class Copies {
    static final int CAPACITY = 4096;

    /** Taken in growing steps, so that a table which is half full turns nobody away for a cluster. */
    private static final int PROBES = 24;

    /** How many requests are turned down after an order has failed, since the next would most likely fail too. */
    private static final int PAUSE = 1 << 12;

    private final AtomicReferenceArray<@Nullable WeakReference<Copy>> slots = new AtomicReferenceArray<>(CAPACITY);

    /** Weak, since a thread that has ended may still refer to its task. */
    private volatile WeakReference<@Nullable Thread> latestOrder = new WeakReference<>(null);

    /** Touched only by the thread of the current order. */
    private @Nullable CopyMaker maker;

    /** Races only shift the moment of the next attempt. */
    private int pause;

    /** Returns what the copy that owns {@code lookup} was made for. */
    public static Exact exactOf(MethodHandles.Lookup lookup) {
        return ClassCopier.exactOf(lookup);
    }

    /** Returns null if there is no copy, or none yet. A run that {@code waits} is held up while its copy is made. */
    public <D extends @Nullable Object, P> @Nullable P build(
            Blueprint<D, P> blueprint, D downstream, Run run, RecentCopies recent, boolean waits) {
        try {
            Copy copy = recent.find(blueprint, classOf(downstream));
            if (copy == null) {
                copy = findOrOrder(blueprint, downstream, run, waits);
                if (copy == null) {
                    return null;
                }
                recent.add(copy);
            }
            return copy.build(blueprint, downstream, run);
        } catch (OutOfMemoryError | LinkageError | InternalError | SecurityException noThreadOrClass) {
            pause = PAUSE;
            return null;
        }
    }

    private <D extends @Nullable Object, P> @Nullable Copy findOrOrder(
            Blueprint<D, P> blueprint, D downstream, Run run, boolean waits) {
        Class<?> downstreamClass = classOf(downstream);
        int home = homeOf(blueprint, downstreamClass);
        Copy copy = find(home, blueprint, downstreamClass);
        while (copy == null && order(home, blueprint, downstream, run, waits)) {
            copy = find(home, blueprint, downstreamClass);
        }
        return copy;
    }

    /** Teaches a shortcut, if each step of {@code inner} has a copy and none is a relay, which needs a driver. */
    public void teach(Tuner.Shortcut shortcut, Stage<?> inner, Sink<?> downstream) {
        List<Copy> steps = copiesOf(inner, downstream.getClass());
        if (!steps.isEmpty()) {
            ((Route) shortcut).learn(steps);
        }
    }

    /** Returns them source first, or none at all. */
    private List<Copy> copiesOf(Stage<?> last, Class<?> downstreamClass) {
        List<Copy> steps = new ArrayList<>();
        Class<?> next = downstreamClass;
        for (Stage<?> stage = last; stage instanceof Blueprint<?, ?> step; ) {
            Copy copy = find(homeOf(step, next), step, next);
            next = copy == null ? null : copy.defined();
            if (copy == null || next == null || Relay.class.isAssignableFrom(next)) {
                break;
            }
            steps.add(0, copy);
            if (!(step instanceof Operator<?, ?> operator)) {
                return steps;
            }
            stage = operator.upstream();
        }
        return List.of();
    }

    private static int homeOf(Blueprint<?, ?> blueprint, @Nullable Class<?> downstreamClass) {
        return blueprint.shapeWith(System.identityHashCode(downstreamClass));
    }

    private static @Nullable Class<?> classOf(@Nullable Object downstream) {
        return downstream == null ? null : downstream.getClass();
    }

    private @Nullable Copy find(int home, Blueprint<?, ?> blueprint, @Nullable Class<?> downstreamClass) {
        for (int probe = 0; probe < PROBES; probe++) {
            Copy copy = copyIn(slotAt(home, probe));
            if (copy != null && copy.isFor(blueprint, downstreamClass)) {
                return copy;
            }
        }
        return null;
    }

    /** Places an order unless one is under way. Returns whether it saw either of them to its end. */
    private <D extends @Nullable Object, P> boolean order(
            int home, Blueprint<D, P> blueprint, D downstream, Run run, boolean waits) {
        if (pause > 0) {
            pause--;
            return false;
        }
        Thread latest = latestOrder.get();
        if (latest == null || !latest.isAlive()) {
            Class<?> shared = blueprint.buildShared(downstream, run).getClass();
            latest = start(new Order(this, home, blueprint, shared, classOf(downstream)));
        }
        return waits && Order.await(latest);
    }

    /** Returns the thread of the order that is under way, which is another's if that came first. */
    private synchronized Thread start(Order order) {
        Thread latest = latestOrder.get();
        if (latest == null || !latest.isAlive()) {
            latest = order.start();
            latestOrder = new WeakReference<>(latest);
        }
        return latest;
    }

    /** Makes a copy. It runs on the order's thread, which is the only one that writes to the table. */
    void fill(int home, Blueprint<?, ?> blueprint, Class<?> shared, @Nullable Class<?> downstreamClass) {
        if (find(home, blueprint, downstreamClass) != null) {
            return;
        }
        boolean filled = false;
        try {
            maker = maker == null ? new CopyMaker() : maker;
            for (int probe = 0; probe < PROBES && !filled; probe++) {
                int slot = slotAt(home, probe);
                if (copyIn(slot) == null) {
                    Copy copy = maker.make(blueprint, shared, downstreamClass);
                    if (copy == null) {
                        return;
                    }
                    slots.set(slot, new WeakReference<>(copy));
                    filled = true;
                }
            }
        } finally {
            pause = filled ? 0 : PAUSE;
        }
    }

    private static int slotAt(int home, int probe) {
        return (home + probe * (probe + 1) / 2) & (CAPACITY - 1);
    }

    private @Nullable Copy copyIn(int slot) {
        WeakReference<Copy> reference = slots.get(slot);
        return reference == null ? null : reference.get();
    }
}
