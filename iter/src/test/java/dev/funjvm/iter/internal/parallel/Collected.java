package dev.funjvm.iter.internal.parallel;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.effect.Threads;
import java.util.ArrayList;
import java.util.List;

/** Runs a sequence in parallel so that any element lost, repeated or out of order shows. */
public final class Collected {
    private Collected() {}

    public static <T> List<T> inParallel(Seq<T> seq, int workers) {
        return seq.<List<T>>parallel(
                workers, Threads.executor(), part -> part.into(new ArrayList<T>()), Collected::joined);
    }

    static <T> List<T> joined(List<T> first, List<T> second) {
        first.addAll(second);
        return first;
    }
}
