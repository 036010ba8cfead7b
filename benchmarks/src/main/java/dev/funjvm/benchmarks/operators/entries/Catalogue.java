package dev.funjvm.benchmarks.operators.entries;

import dev.funjvm.benchmarks.operators.Entries;
import java.util.function.Consumer;

/** Enrols every entry. */
public final class Catalogue implements Consumer<Entries> {
    @Override
    public void accept(Entries all) {
        Sources.enrol(all);
        Transforming.enrol(all);
        Filtering.enrol(all);
        Slicing.enrol(all);
        Grouping.enrol(all);
        Ordering.enrol(all);
        Combining.enrol(all);
        Lifecycle.enrol(all);
        Collecting.enrol(all);
        Reducing.enrol(all);
        Searching.enrol(all);
        KotlinEntriesKt.enrol(all);
    }
}
