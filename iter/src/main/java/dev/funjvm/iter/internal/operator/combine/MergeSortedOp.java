package dev.funjvm.iter.internal.operator.combine;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Stage;
import java.lang.invoke.MethodHandles;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Merges sorted stages. On a tie the earlier stage wins. */
public final class MergeSortedOp<T extends @Nullable Object> extends ManyInputs<T, T> {
    private final Comparator<? super T> comparator;

    public MergeSortedOp(List<Stage<T>> stages, Comparator<? super T> comparator) {
        super(stages, requireNonNull(comparator, "comparator is null"));
        this.comparator = comparator;
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new Reader<T>(this, run) {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            /** The positions of the inputs that have an element waiting, as a binary heap. */
            private final int[] heap = new int[inputs.length];

            private int size;
            private boolean started;

            @Override
            public boolean drive() {
                while (started ? replaceFirst() : fill()) {
                    if (!EXACT.downstream(downstream).accept(inputs[heap[0]].slot.get())) {
                        return false;
                    }
                }
                return true;
            }

            private boolean fill() {
                started = true;
                for (int i = 0; i < inputs.length; i++) {
                    if (draws(inputs[i])) {
                        heap[size++] = i;
                    }
                }
                for (int parent = size / 2 - 1; parent >= 0; parent--) {
                    siftDown(parent);
                }
                return size > 0;
            }

            /** The input that gave last is not drawn again until another element is wanted. */
            private boolean replaceFirst() {
                if (!draws(inputs[heap[0]])) {
                    heap[0] = heap[--size];
                }
                siftDown(0);
                return size > 0;
            }

            private boolean draws(Input<T> input) {
                return !input.endIf(input.driver.drive());
            }

            private void siftDown(int start) {
                int moving = heap[start];
                int place = start;
                for (int child = 2 * place + 1; child < size; child = 2 * place + 1) {
                    if (child + 1 < size && precedes(heap[child + 1], heap[child])) {
                        child++;
                    }
                    if (precedes(moving, heap[child])) {
                        break;
                    }
                    heap[place] = heap[child];
                    place = child;
                }
                heap[place] = moving;
            }

            private boolean precedes(int one, int another) {
                int order = EXACT.callback(comparator).compare(inputs[one].slot.get(), inputs[another].slot.get());
                return order < 0 || (order == 0 && one < another);
            }
        };
    }
}
