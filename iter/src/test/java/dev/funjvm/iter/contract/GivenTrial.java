package dev.funjvm.iter.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.funjvm.iter.Seq;
import dev.funjvm.iter.contract.Case.Trait;
import java.util.List;
import java.util.function.Consumer;

/** Gives a case sources that are open already. However little of it a run reaches, each must be closed once. */
@SuppressWarnings("CheckReturnValue")
record GivenTrial(Case subject) {
    void checkAll() {
        boolean runsNothing = subject.method().equals("knownSize");
        if (runsNothing || subject.is(Trait.HIDES_SOURCE)) {
            return;
        }
        check(-1, seq -> seq.pull().close());
        check(-1, seq -> seq.toStream().close());
        check(-1, seq -> seq.take(0).toList());
        check(-1, seq -> Seq.<Object>of("head").concat(seq).first());
        for (Consumption consumption : subject.consumptions()) {
            for (int count : List.of(1, 2, Integer.MAX_VALUE)) {
                check(-1, seq -> consumption.take(seq, count));
            }
            check(0, consumption::all);
        }
    }

    private void check(int failAtDraw, Consumer<Seq<?>> run) {
        Sources sources = new Sources(Sources.Kind.GIVEN);
        sources.failAtDraw = failAtDraw;
        Seq<?> seq = subject.pipeline.apply(sources);

        Throwable thrown = catchThrowable(() -> run.accept(seq));

        // Some operators, such as cycle, run a source twice.
        if (thrown != null && !thrown.equals(sources.failure)) {
            assertThat(thrown).hasMessageContaining("can be run only once");
        }
        Trial.checkClosed(sources);
    }
}
