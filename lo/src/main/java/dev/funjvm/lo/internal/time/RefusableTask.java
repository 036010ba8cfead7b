package dev.funjvm.lo.internal.time;

import java.util.function.Consumer;

/** An alarm's task that somebody is waiting for, and that must therefore hear if the clock's executor will not run it. */
public record RefusableTask(Runnable task, Consumer<Throwable> onRefusal) implements Runnable {
    @Override
    public void run() {
        task.run();
    }
}
