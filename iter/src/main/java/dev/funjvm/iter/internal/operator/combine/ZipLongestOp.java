package dev.funjvm.iter.internal.operator.combine;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Given;
import dev.funjvm.iter.internal.kernel.Operator;
import dev.funjvm.iter.internal.kernel.Relay;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Slot;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.mo.Tuple2;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Pairs the elements of two stages by position, and pads the shorter. The first is pushed and the second pulled. */
public final class ZipLongestOp<T extends @Nullable Object, U extends @Nullable Object>
        extends Operator<T, Tuple2<T, U>> {
    private final Stage<U> other;
    private final T padding;
    private final U otherPadding;

    public ZipLongestOp(Stage<T> upstream, Stage<U> other, T padding, U otherPadding) {
        super(upstream, null);
        this.other = other;
        this.padding = padding;
        this.otherPadding = otherPadding;
    }

    @Override
    public @Nullable Given given() {
        return Given.both(upstream.given(), other.given());
    }

    @Override
    protected Sink<T> link(Sink<? super Tuple2<T, U>> downstream, Run run) {
        return new Relay<T>() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private final Slot<U> slot = new Slot<>();
            private @Nullable Driver side = other.open(slot, run.resumable());

            @Override
            public boolean accept(T element) {
                Object pulled = pull();
                U partner = pulled == Driver.END ? otherPadding : slot.typed(pulled);
                return EXACT.downstream(downstream).accept(new Tuple2<T, U>(element, partner));
            }

            @Override
            protected boolean flush() {
                for (Object pulled = pull(); pulled != Driver.END; pulled = pull()) {
                    if (!EXACT.downstream(downstream).accept(new Tuple2<T, U>(padding, slot.typed(pulled)))) {
                        return false;
                    }
                }
                return true;
            }

            private @Nullable Object pull() {
                Object pulled = side == null ? Driver.END : side.pull(slot);
                if (pulled == Driver.END) {
                    close();
                }
                return pulled;
            }

            @Override
            protected void close() {
                Driver open = side;
                side = null;
                Closing.close(open);
            }
        };
    }
}
