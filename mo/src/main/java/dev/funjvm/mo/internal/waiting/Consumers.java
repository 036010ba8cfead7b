package dev.funjvm.mo.internal.waiting;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The callers that a producer serves. It cannot go on until they do, so it needs whatever they wait for. */
public final class Consumers extends Need {
    private final Set<Caller> callers = Collections.newSetFromMap(new WeakHashMap<>(2));
    private final boolean isExclusive;
    private volatile @Nullable Caller latest;

    private Consumers(boolean isExclusive) {
        this.isExclusive = isExclusive;
    }

    /** An exclusive producer is read by one owner, as a cursor is; any other by whoever comes, as a channel is. */
    public static Consumers ofCurrent(boolean isExclusive) {
        Consumers consumers = new Consumers(isExclusive);
        consumers.addCurrent();
        return consumers;
    }

    public void addCurrent() {
        Caller caller = Caller.current();
        if (!caller.equals(latest)) {
            synchronized (this) {
                callers.add(caller);
                latest = caller;
            }
            nowNeeds(caller);
        }
    }

    synchronized boolean includes(Caller caller) {
        return callers.contains(caller);
    }

    /** Whether work that a consumer waits for might read from this producer. */
    boolean mayBeReadBy(Frame work) {
        return !isExclusive || work.role != Frame.Role.WORKER;
    }

    @Override
    protected synchronized Collection<Caller> needs() {
        return List.copyOf(callers);
    }

    @Override
    protected boolean isOver() {
        return false;
    }
}
