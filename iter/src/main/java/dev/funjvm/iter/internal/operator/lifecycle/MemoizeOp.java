package dev.funjvm.iter.internal.operator.lifecycle;

import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Stage;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Reads a {@link Memo} from its start. */
public final class MemoizeOp<T extends @Nullable Object> extends Source<T> {
    private final Memo<T> memo;

    public MemoizeOp(Stage<T> upstream) {
        super(null);
        this.memo = new Memo<T>(upstream);
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new Driver() {
            private static final Exact EXACT = Exact.of(MethodHandles.lookup());

            private int position;

            @Override
            public boolean drive() {
                while (memo.reaches(position)) {
                    if (!EXACT.downstream(downstream).accept(memo.get(position++))) {
                        return false;
                    }
                }
                return true;
            }
        };
    }
}
