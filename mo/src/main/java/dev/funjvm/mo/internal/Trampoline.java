package dev.funjvm.mo.internal;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Runs steps that cause further steps from one loop, so that a chain of any length stays off the stack. */
final class Trampoline {
    private static final ThreadLocal<@Nullable Queue<Runnable>> DUE = new ThreadLocal<>();

    private Trampoline() {}

    /** Runs {@code step} at once or, when called from a step, after that one. */
    static void run(Runnable step) {
        Queue<Runnable> due = DUE.get();
        if (due != null) {
            due.add(step);
            return;
        }
        due = new ArrayDeque<>();
        DUE.set(due);
        try {
            for (Runnable next = step; next != null; next = due.poll()) {
                next.run();
            }
        } finally {
            DUE.remove();
        }
    }
}
