package dev.funjvm.lo.internal.channel;

import dev.funjvm.mo.effect.Promise;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The background tasks that are to fill a channel, and have not begun. On a small executor one may be queued behind a
 * task that waits for the very receiver who waits for it. A wait on its promise lets mo see that, and lend a thread.
 */
public final class Fillers {
    private final Queue<Promise<Boolean>> turns = new ConcurrentLinkedQueue<>();

    /** Takes a promise that needs the task, and settles when it begins or is dropped. */
    public void add(Promise<Boolean> turn) {
        turns.add(turn);
    }

    List<Promise<Boolean>> queued() {
        turns.removeIf(Promise::isSettled);
        return turns.isEmpty() ? List.of() : List.copyOf(turns);
    }
}
