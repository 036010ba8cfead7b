package dev.funjvm.mo.internal.promise;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The callbacks that settling a promise has made due. Running them from a loop keeps a chain of any length off the
 * stack. Each call from outside has an agenda of its own, so a callback can itself settle and wait for promises.
 */
final class Agenda {
    /** A step that chains on a settled promise runs inside the step before it, but only this deep. */
    private static final int MAX_DEPTH = 64;

    private static final ThreadLocal<@Nullable Agenda> INNERMOST = new ThreadLocal<>();

    private final Deque<Runnable> due = new ArrayDeque<>();
    private final int depth;

    private Agenda(int depth) {
        this.depth = depth;
    }

    /** Runs {@code start}, and then everything that it makes due. */
    static void run(Consumer<Agenda> start) {
        Agenda running = INNERMOST.get();
        Agenda agenda = new Agenda(running == null ? 0 : running.depth + 1);
        start.accept(agenda);
        agenda.drain();
    }

    /** Works as {@link #run}, but deep inside other callbacks leaves what is due to the loop that is running. */
    static void runOrDefer(Consumer<Agenda> start) {
        Agenda running = INNERMOST.get();
        if (running == null || running.depth < MAX_DEPTH) {
            run(start);
        } else {
            start.accept(running);
        }
    }

    /** Runs what this thread has deferred, which it may be about to wait for. */
    static void catchUp() {
        Agenda running = INNERMOST.get();
        if (running != null && running.depth >= MAX_DEPTH) {
            running.drain();
        }
    }

    void add(Runnable callback) {
        due.addLast(callback);
    }

    void addUrgent(Runnable callback) {
        due.addFirst(callback);
    }

    private void drain() {
        Agenda outer = INNERMOST.get();
        INNERMOST.set(this);
        try {
            for (Runnable next = due.poll(); next != null; next = due.poll()) {
                next.run();
            }
        } finally {
            INNERMOST.set(outer);
        }
    }
}
