package dev.funjvm.mo.internal.waiting;

import java.lang.ref.WeakReference;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A thread of the application, with all the work that it has started, and that this has started in turn. */
public final class Caller extends Need {
    /** Weak, so that a pooled thread does not pin this class's loader. */
    private static final ThreadLocal<@Nullable WeakReference<Caller>> OF_THREAD = new ThreadLocal<>();

    private final Set<Wait> waits = ConcurrentHashMap.newKeySet();

    private Caller() {}

    /** Returns for whom this thread is working. */
    public static Caller current() {
        Frame frame = Frame.current();
        if (frame != null) {
            return frame.caller;
        }
        WeakReference<Caller> known = OF_THREAD.get();
        Caller caller = known == null ? null : known.get();
        if (caller == null) {
            caller = new Caller();
            OF_THREAD.set(new WeakReference<>(caller));
        }
        return caller;
    }

    void add(Wait wait) {
        if (waits.add(wait)) {
            nowNeeds(wait);
        }
    }

    void remove(Wait wait) {
        waits.remove(wait);
    }

    @Override
    protected Collection<Wait> needs() {
        return List.copyOf(waits);
    }

    @Override
    protected boolean isOver() {
        return false;
    }
}
