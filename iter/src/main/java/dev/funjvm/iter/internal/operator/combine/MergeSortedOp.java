package dev.funjvm.iter.internal.operator.combine;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.source.IterableSource;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Merges sorted stages. On a tie the earlier stage wins. */
public final class MergeSortedOp<T extends @Nullable Object> extends ManyInputs<T, T> {
    /** The indexes of the inputs that have an element waiting, the next to give first. */
    private final PriorityQueue<Integer> waiting;

    /** The input that gave last; it is not drawn again until another element is wanted. */
    private @Nullable Integer spent;

    private MergeSortedOp(List<Stage<T>> stages, Comparator<? super T> comparator) {
        super(stages);
        waiting = new PriorityQueue<>((a, b) -> {
            int order =
                    comparator.compare(inputs.get(a).current(), inputs.get(b).current());
            return order != 0 ? order : Integer.compare(a, b);
        });
    }

    public static <T extends @Nullable Object> Stage<T> of(List<Stage<T>> stages, Comparator<? super T> comparator) {
        requireNonNull(comparator, "comparator is null");
        return IterableSource.<T>of(() -> new MergeSortedOp<T>(stages, comparator));
    }

    @Override
    protected boolean advance() {
        if (spent == null) {
            IntStream.range(0, inputs.size()).forEach(this::refill);
        } else {
            refill(spent);
        }
        spent = waiting.poll();
        return spent != null && found(inputs.get(spent).current());
    }

    private void refill(int index) {
        if (inputs.get(index).advance()) {
            waiting.add(index);
        }
    }
}
