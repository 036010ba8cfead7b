package dev.funjvm.iter.internal.parallel;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Splittable;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.support.Checks;
import dev.funjvm.mo.effect.Workers;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Cuts a stage into parts, applies a function to each on several threads, and combines the results in order. */
public final class ParallelTerminal<T extends @Nullable Object, R extends @Nullable Object> {
    /** Enough that uneven work evens out, and few enough that combining costs little. */
    private static final int PARTS_PER_WORKER = 16;

    private static final int FEWEST_PARTS_PER_WORKER = 3;

    private final int workers;
    private final Executor executor;
    private final Function<Stage<T>, R> perPart;
    private final BiFunction<? super R, ? super R, ? extends R> combine;

    /** {@code facade} makes the sequence that {@code perPart} takes. */
    public <S> ParallelTerminal(
            int workers,
            Executor executor,
            Function<Stage<T>, S> facade,
            Function<? super S, ? extends R> perPart,
            BiFunction<? super R, ? super R, ? extends R> combine) {
        this.workers = Checks.positive(workers, "workers");
        this.executor = requireNonNull(executor, "executor is null");
        this.perPart = facade.<R>andThen(requireNonNull(perPart, "perPart is null"));
        this.combine = requireNonNull(combine, "combine is null");
    }

    public static int allCores() {
        return Runtime.getRuntime().availableProcessors();
    }

    public R run(Stage<T> stage) {
        return run(Elementwise.<T>of(stage));
    }

    private <S extends @Nullable Object> R run(Elementwise<S, T> steps) {
        Answer<T, R> answer = new Answer<T, R>(perPart, combine);
        Stage<S> source = steps.source();
        Splittable.Extent<S> extent = Splittable.<S>extentOf(source);
        Workers helpers = Workers.on(executor);
        PartQueue<S> queue = new PartQueue<>(helpers, workers, (part, index) -> answer.workOn(steps.over(part), index));
        Batches<S> batches = new Batches<>((long) workers * PARTS_PER_WORKER, queue);
        Runnable work = () -> helpers.attend(() -> {
            if (extent == null || extent.length() == 0) {
                batches.read(source);
            } else {
                cut(source, extent, queue);
            }
            queue.finish();
            return true;
        });
        Closing.inTurn(work, helpers::close, extent == null ? batches::end : extent.release());
        return answer.get();
    }

    private <S extends @Nullable Object> void cut(Stage<S> source, Splittable.Extent<S> extent, PartQueue<S> queue) {
        long draws = source.expectedDraws();
        long partLength = partLength(extent);
        queue.expect(draws);
        for (long from = 0; from < extent.length(); ) {
            long to = from + Math.min(partLength, extent.length() - from);
            queue.add(new Part<S>(extent.slicer(), from, to, draws, queue::isStopping));
            from = to;
        }
    }

    private long partLength(Splittable.Extent<?> extent) {
        long grainsPerWorker = extent.length() / extent.grain() / workers + 1;
        long parts = workers * Math.max(FEWEST_PARTS_PER_WORKER, Math.min(PARTS_PER_WORKER, grainsPerWorker));
        return (extent.length() - 1) / parts + 1;
    }
}
