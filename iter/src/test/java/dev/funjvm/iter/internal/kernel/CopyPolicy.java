package dev.funjvm.iter.internal.kernel;

import dev.funjvm.iter.internal.copying.Copies;
import dev.funjvm.iter.internal.copying.RecentCopies;
import dev.funjvm.iter.internal.heat.HeatTuner;
import java.lang.invoke.MethodHandles;

/** Which runs get copied classes in a test. */
public enum CopyPolicy {
    NEVER,
    WHEN_HOT,
    /** Copies on the first run, however short. */
    ALWAYS;

    /** Runs {@code action} under this policy, with heat and copies of its own. */
    public void during(Runnable action) {
        Tuner previous = Tuners.load();
        int longestShortRun = Tuners.longestShortRun;
        Tuners.use(this == NEVER ? null : this == ALWAYS ? new Eager() : new HeatTuner());
        Tuners.longestShortRun = this == ALWAYS ? Integer.MIN_VALUE : 128;
        try {
            action.run();
        } finally {
            Tuners.use(previous);
            Tuners.longestShortRun = longestShortRun;
        }
    }

    private static final class Eager implements Tuner, Tuner.Tuning {
        private final Copies copies = new Copies();
        private final RecentCopies recent = new RecentCopies();

        @Override
        public Tuning follow(Stage<?> stage, Terminal<?, ?> terminal) {
            return this;
        }

        @Override
        public boolean isHot(Stage<?> stage, Terminal<?, ?> terminal) {
            return true;
        }

        @Override
        public Exact exactOf(MethodHandles.Lookup lookup) {
            return lookup.lookupClass().isHidden() ? Copies.exactOf(lookup) : null;
        }

        @Override
        public <D, P> P buildCopy(Blueprint<D, P> blueprint, D downstream, Run run) {
            P built = copies.build(blueprint, downstream, run, recent, /* waits= */ true);
            if (built != null) {
                // A user may see the class in a walk of the stack. This fails for the copy of a member class.
                var unused = built.getClass().getSimpleName();
            }
            return built;
        }

        @Override
        public void noteMiss(Shortcut shortcut, Stage<?> inner, Sink<?> downstream) {
            copies.teach(shortcut, inner, downstream);
        }

        @Override
        public <T, R> void noteShared(Operator<T, R> operator, Sink<T> sink, Sink<? super R> downstream) {}

        @Override
        public <T> Sink<? super T> metered(Source<T> source, Sink<? super T> downstream, Run run) {
            return downstream;
        }

        @Override
        public void countDrawn(long elements) {}

        @Override
        public void finish(Run run) {}
    }
}
