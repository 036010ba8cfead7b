package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Splittable;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stretch of a list that is read by index. */
final class ListSliceSource<T extends @Nullable Object> extends Source<T> {
    private final List<? extends T> list;
    private final int size;
    private final int from;
    private final int to;

    private ListSliceSource(List<? extends T> list, int size, int from, int to) {
        super(list);
        this.list = list;
        this.size = size;
        this.from = from;
        this.to = to;
    }

    static <T extends @Nullable Object> Splittable.Extent<T> extentOf(List<? extends T> list) {
        int size = list.size();
        return new Splittable.Extent<T>(size, (from, to) -> new ListSliceSource<T>(list, size, (int) from, (int) to));
    }

    @Override
    public long knownSize() {
        return (long) to - from;
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private int position = from;

            @Override
            public boolean drive() {
                List<? extends T> elements = EXACT.callback(list);
                Sink<? super T> sink = EXACT.downstream(downstream);
                for (int i = position, end = to; i < end; i++) {
                    JdkLists.checkSize(size, elements.size());
                    if (!sink.accept(elements.get(i))) {
                        position = i + 1;
                        return false;
                    }
                }
                JdkLists.checkSize(size, elements.size());
                return true;
            }
        };
    }
}
