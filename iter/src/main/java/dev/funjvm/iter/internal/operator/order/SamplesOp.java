package dev.funjvm.iter.internal.operator.order;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.Step;
import dev.funjvm.iter.internal.operator.StepOp;
import dev.funjvm.iter.internal.operator.slice.TakeOp;
import dev.funjvm.iter.internal.support.Checks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Keeps the first places of a shuffle that is built as the elements arrive, so that the other places need no room. */
public final class SamplesOp<T extends @Nullable Object> implements Step<T, T> {
    private final long count;
    private final Supplier<RandomGenerator> generator;
    private final List<T> chosen = new ArrayList<>();
    private long seen;

    private SamplesOp(long count, Supplier<RandomGenerator> generator) {
        this.count = Checks.notNegative(count, "count");
        this.generator = generator;
    }

    /** Asks for the generator at each use, as the default one belongs to a thread. */
    public static <T extends @Nullable Object> Stage<T> of(
            Stage<T> upstream, long count, Supplier<RandomGenerator> generator) {
        return count == 0
                ? new TakeOp<T>(upstream, 0)
                : new StepOp<T, T>(upstream, () -> new SamplesOp<T>(count, generator));
    }

    @Override
    public void accept(T element, Output<T> out) {
        long place = generator.get().nextLong(++seen);
        if (chosen.size() < count) {
            chosen.add(element);
            Collections.swap(chosen, (int) place, chosen.size() - 1);
        } else if (place < count) {
            chosen.set((int) place, element);
        }
    }

    @Override
    public Iterator<T> finish() {
        return chosen.iterator();
    }

    @Override
    public long sizeAfter(long upstreamSize) {
        return Math.min(count, upstreamSize);
    }
}
