package dev.funjvm.iter.internal.source;

import dev.funjvm.iter.internal.kernel.Given;
import dev.funjvm.iter.internal.kernel.Itinerary;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Series;
import dev.funjvm.iter.internal.kernel.Stage;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The elements of a stage that each run chooses when it needs the first of them. */
public final class DeferSource<T extends @Nullable Object> extends Series<T> {
    private final Supplier<Stage<T>> choice;
    private final LongSupplier size;

    /** {@code given} is that of the stages which the choice runs or returns. */
    public DeferSource(@Nullable Given given, Supplier<Stage<T>> choice) {
        this(given, choice, () -> UNKNOWN);
    }

    /** For a choice whose {@link #knownSize} can be told beforehand. */
    public DeferSource(@Nullable Given given, Supplier<Stage<T>> choice, LongSupplier size) {
        super(given);
        this.choice = choice;
        this.size = size;
    }

    @Override
    public long knownSize() {
        return size.getAsLong();
    }

    @Override
    public int shape() {
        return choice.getClass().hashCode();
    }

    @Override
    public Itinerary<T> itinerary(Run run) {
        return new Itinerary<T>() {
            @Override
            protected Stage<T> next() {
                return last(choice.get());
            }
        };
    }
}
