package dev.funjvm.mo.effect;

import dev.funjvm.mo.internal.Failures;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Waits for work that a task has started, and cancels whatever is left of it on every exit. */
final class Children {
    private Children() {}

    static <T extends @Nullable Object> T await(Promise<? extends T> child) throws Exception {
        try {
            return child.joinCatching().orElseThrow(exception -> exception);
        } finally {
            child.cancel();
        }
    }

    static <T extends @Nullable Object, R extends @Nullable Object> R run(
            Executor executor,
            List<? extends Task<? extends T>> tasks,
            Function<List<Promise<? extends T>>, Promise<R>> combine)
            throws Exception {
        List<Promise<? extends T>> children = new ArrayList<>();
        try {
            tasks.forEach(task -> children.add(task.start(executor)));
            return await(combine.apply(children));
        } catch (Throwable first) {
            children.stream()
                    .filter(child -> !child.isCancelled())
                    .flatMap(child -> child.failure().stream())
                    .forEach(later -> Failures.suppress(first, later));
            throw first;
        } finally {
            // Last first, so that a thread freed by one cancellation does not pick up a child that is still queued.
            for (int i = children.size() - 1; i >= 0; i--) {
                children.get(i).cancel();
            }
        }
    }
}
