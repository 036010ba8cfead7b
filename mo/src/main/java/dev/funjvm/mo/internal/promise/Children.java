package dev.funjvm.mo.internal.promise;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.internal.Faults;
import dev.funjvm.mo.internal.InterruptGate;
import dev.funjvm.mo.internal.Outcome;
import dev.funjvm.mo.internal.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Waits for work that a task has started, and cancels whatever is left of it on every exit. */
public final class Children {
    private Children() {}

    public static <T extends @Nullable Object> T await(Cell<T> child) throws Exception {
        return Children.<T>startAndAwait(child, () -> {});
    }

    /** Starts {@code programs} and waits for their combination. No failure of theirs is lost. */
    public static <T extends @Nullable Object, R extends @Nullable Object> R run(
            Executor executor, List<Program<T>> programs, Function<List<Cell<T>>, Cell<R>> combine) throws Exception {
        return Children.<T, R>run(executor, programs, combine, Faults::report);
    }

    /** Hands the faults of those that a success made needless to {@code onNeedless}. */
    public static <T extends @Nullable Object, R extends @Nullable Object> R run(
            Executor executor,
            List<Program<T>> programs,
            Function<List<Cell<T>>, Cell<R>> combine,
            Consumer<Throwable> onNeedless)
            throws Exception {
        List<Cell<T>> children = new ArrayList<>();
        programs.forEach(program -> children.add(new Cell<>()));
        // Combined before any starts, since an executor may run them in place, and none should start in vain.
        Cell<R> combined = combine.apply(children);
        // Whoever settles it cancels the rest, for this thread may need a carrier that they occupy.
        Agenda.run(agenda -> combined.onRelease((outcome, later) -> cancel(children), agenda));
        R value;
        try {
            value = Children.<R>startAndAwait(combined, () -> {
                for (int i = 0; i < children.size() && !combined.isSettled(); i++) {
                    children.get(i).start(executor, programs.get(i));
                }
            });
        } catch (Throwable first) {
            cancel(children);
            faults(children).forEach(later -> Faults.suppress(first, later));
            throw first;
        }
        cancel(children);
        faults(children).forEach(onNeedless);
        return value;
    }

    private static <T extends @Nullable Object> T startAndAwait(Cell<T> cell, Runnable start) throws Exception {
        try {
            start.run();
            Result<T> result = InterruptGate.<Result<T>>awaiting(cell::cancel, () -> cell.await(Option.none()));
            return result.orElseThrow(exception -> exception);
        } finally {
            cell.cancel();
        }
    }

    /** Last first, so that a thread freed by one cancellation does not pick up a child that is still queued. */
    private static void cancel(List<? extends Cell<?>> children) {
        for (int i = children.size() - 1; i >= 0; i--) {
            children.get(i).cancel();
        }
    }

    /** A child that was cancelled reports its own. */
    private static Stream<Throwable> faults(List<? extends Cell<?>> children) {
        return children.stream()
                .<Outcome<?>>map(child -> child.poll().orElseThrow())
                .filter(outcome -> !outcome.isCancelled())
                .flatMap(outcome -> outcome.failure().stream());
    }
}
