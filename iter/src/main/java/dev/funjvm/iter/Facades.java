package dev.funjvm.iter;

import dev.funjvm.iter.internal.heat.HeatTuner;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.kernel.Unwrapper;
import dev.funjvm.iter.internal.source.IterableSource;
import java.util.AbstractCollection;
import org.jspecify.annotations.Nullable;

/** Reaches the stage behind a façade, so that a nested sequence is pushed and closed rather than iterated. */
enum Facades implements Unwrapper {
    UNWRAPPER;

    @Override
    @SuppressWarnings("unchecked") // A Seq2 that is an Iterable of T has tuples that are Ts.
    public <T extends @Nullable Object> Stage<T> stageOf(Iterable<? extends T> elements) {
        // Telling a collection first spares a JVM's first pipeline the loading of Seq2.
        if (!(elements instanceof AbstractCollection) && elements instanceof Seq2<?, ?> pairs) {
            return (Stage<T>) pairs.stage;
        }
        return elements instanceof Seq<? extends T> seq ? Stage.<T>widen(seq.stage) : IterableSource.<T>of(elements);
    }

    /** The stage for an argument called {@code name}. */
    static <T extends @Nullable Object> Stage<T> stage(Iterable<? extends T> elements, String name) {
        if (elements == null) {
            throw new NullPointerException(name + " is null");
        }
        return UNWRAPPER.<T>stageOf(elements);
    }

    /** Never called. The kernel finds this class by name, and a tool that minimizes jars follows only references. */
    static Class<?> keptTuner() {
        return HeatTuner.class;
    }
}
