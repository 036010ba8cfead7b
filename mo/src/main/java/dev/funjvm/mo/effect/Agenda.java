package dev.funjvm.mo.effect;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/**
 * The callbacks that settling a promise has made due. Running them from a loop keeps a chain of any length off the
 * stack. Each call from outside has an agenda of its own, so a callback can itself settle and wait for promises.
 */
final class Agenda {
    private final Deque<Runnable> due = new ArrayDeque<>();

    private Agenda() {}

    /** Runs {@code start}, and then everything that it makes due. */
    static void run(Consumer<Agenda> start) {
        Agenda agenda = new Agenda();
        start.accept(agenda);
        for (Runnable next = agenda.due.poll(); next != null; next = agenda.due.poll()) {
            next.run();
        }
    }

    void add(Runnable callback) {
        due.addLast(callback);
    }

    void addUrgent(Runnable callback) {
        due.addFirst(callback);
    }
}
