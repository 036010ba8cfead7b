package dev.funjvm.iter.internal.operator.combine;

import dev.funjvm.iter.internal.kernel.Closing;
import dev.funjvm.iter.internal.kernel.Driver;
import dev.funjvm.iter.internal.kernel.Run;
import dev.funjvm.iter.internal.kernel.Sink;
import dev.funjvm.iter.internal.kernel.Source;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.transform.PeekOp;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs one stage after another, choosing each by whether the one before gave anything. */
public final class Passes<T extends @Nullable Object> extends Source<T> {
    private interface Plan<T extends @Nullable Object> {
        /** Returns null to end. */
        @Nullable
        Stage<T> stageFor(long pass, boolean previousGave);
    }

    private final Plan<T> plan;

    private Passes(Plan<T> plan) {
        super(plan);
        this.plan = plan;
    }

    /** Ends after an empty pass, which would otherwise spin for ever. */
    public static <T extends @Nullable Object> Stage<T> cycle(Stage<T> stage) {
        return new Passes<T>((pass, previousGave) -> pass == 0 || previousGave ? stage : null);
    }

    public static <T extends @Nullable Object> Stage<T> firstNonEmpty(List<Stage<T>> stages) {
        return new Passes<T>(
                (pass, previousGave) -> previousGave || pass == stages.size() ? null : stages.get((int) pass));
    }

    @Override
    protected Driver link(Sink<? super T> downstream, Run run) {
        return new PassDriver<>(this, downstream, run);
    }

    private static final class PassDriver<T extends @Nullable Object> extends Driver implements Consumer<T> {
        private final Plan<T> plan;
        private final Sink<? super T> downstream;
        private final Run run;
        private @Nullable Driver current;
        private long pass;
        private boolean gave;

        PassDriver(Passes<T> source, Sink<? super T> downstream, Run run) {
            this.plan = source.plan;
            this.downstream = downstream;
            this.run = run;
        }

        @Override
        public boolean drive() {
            while (current == null || current.drive()) {
                close();
                Stage<T> stage = plan.stageFor(pass++, gave);
                if (stage == null) {
                    return true;
                }
                gave = false;
                current = new PeekOp<T>(stage, this).open(downstream, run);
            }
            return false;
        }

        @Override
        public void accept(T element) {
            gave = true;
        }

        @Override
        public void close() {
            Driver open = current;
            current = null;
            Closing.close(open);
        }
    }
}
