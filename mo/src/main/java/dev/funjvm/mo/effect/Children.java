package dev.funjvm.mo.effect;

import dev.funjvm.mo.Result;
import dev.funjvm.mo.internal.Faults;
import dev.funjvm.mo.internal.InterruptGate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Waits for work that a task has started, and cancels whatever is left of it on every exit. */
final class Children {
    private Children() {}

    static <T extends @Nullable Object> T await(Promise<? extends T> child) throws Exception {
        try {
            return join(child);
        } finally {
            child.cancel();
        }
    }

    /** Starts {@code tasks} and waits for their combination. No failure of theirs is lost. */
    static <T extends @Nullable Object, R extends @Nullable Object> R run(
            Executor executor,
            List<? extends Task<? extends T>> tasks,
            Function<List<Promise<? extends T>>, Promise<R>> combine)
            throws Exception {
        return Children.<T, R>run(executor, tasks, combine, Failures::report);
    }

    /** Hands the faults of those that a success made needless to {@code onNeedless}. */
    static <T extends @Nullable Object, R extends @Nullable Object> R run(
            Executor executor,
            List<? extends Task<? extends T>> tasks,
            Function<List<Promise<? extends T>>, Promise<R>> combine,
            Consumer<Throwable> onNeedless)
            throws Exception {
        List<Promise<? extends T>> children = new ArrayList<>();
        R value;
        try {
            tasks.forEach(task -> children.add(task.start(executor)));
            Promise<R> combined = combine.apply(children);
            // Whoever settles it cancels the rest, for this thread may need a carrier that they occupy.
            Agenda.run(agenda -> Promise.<R>cellOf(combined).onRelease((outcome, later) -> cancel(children), agenda));
            value = Children.<R>await(combined);
        } catch (Throwable first) {
            cancel(children);
            faults(children).forEach(later -> Faults.suppress(first, later));
            throw first;
        }
        cancel(children);
        faults(children).forEach(onNeedless);
        return value;
    }

    private static <T extends @Nullable Object> T join(Promise<? extends T> child) throws Exception {
        Result<? extends T> result = InterruptGate.<Result<? extends T>>awaiting(child::cancel, child::joinCatching);
        return result.orElseThrow(exception -> exception);
    }

    /** Last first, so that a thread freed by one cancellation does not pick up a child that is still queued. */
    private static void cancel(List<? extends Promise<?>> children) {
        for (int i = children.size() - 1; i >= 0; i--) {
            children.get(i).cancel();
        }
    }

    /** A child that was cancelled reports its own. */
    private static Stream<Throwable> faults(List<? extends Promise<?>> children) {
        return children.stream()
                .filter(child -> !child.isCancelled())
                .flatMap(child -> Promise.<@Nullable Object>cellOf(child).poll().flatMap(Outcome::failure).stream());
    }
}
