package dev.funjvm.iter.internal.operator.lifecycle;

import dev.funjvm.iter.internal.kernel.Given;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.source.DeferSource;
import dev.funjvm.iter.internal.source.OneShot;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Lets a stage run once. */
public final class SingleUseOp {
    private SingleUseOp() {}

    public static <T extends @Nullable Object> Stage<T> of(Stage<T> upstream) {
        AtomicBoolean used = new AtomicBoolean();
        return SingleUseOp.<T>of(upstream, upstream.given(), () -> !used.getAndSet(true));
    }

    /** For a source that closes {@code resource} if it is run; a run that does not reach it closes that too. */
    public static <T extends @Nullable Object> Stage<T> owning(Stage<T> source, AutoCloseable resource) {
        Given given = Given.of(resource);
        return SingleUseOp.<T>of(source, given, given::claim);
    }

    private static <T extends @Nullable Object> Stage<T> of(
            Stage<T> upstream, @Nullable Given given, BooleanSupplier claim) {
        return new DeferSource<T>(given, () -> {
            if (!claim.getAsBoolean()) {
                throw OneShot.alreadyRun();
            }
            return upstream;
        });
    }
}
