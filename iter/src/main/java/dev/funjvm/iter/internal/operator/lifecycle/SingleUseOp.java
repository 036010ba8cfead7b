package dev.funjvm.iter.internal.operator.lifecycle;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.source.DeferSource;
import dev.funjvm.iter.internal.source.OneShot;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Lets a stage run once. */
public final class SingleUseOp {
    private SingleUseOp() {}

    public static <T extends @Nullable Object> Stage<T> of(Stage<T> upstream) {
        AtomicBoolean used = new AtomicBoolean();
        return new DeferSource<T>(() -> {
            if (used.getAndSet(true)) {
                throw OneShot.alreadyRun();
            }
            return upstream;
        });
    }
}
