package dev.funjvm.iter.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.funjvm.iter.Seq;
import dev.funjvm.iter.contract.Case.Trait;
import dev.funjvm.mo.effect.Threads;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Holds one case to the contract, for one kind of source and one way of consuming. */
record Trial(Case subject, Sources.Kind kind, Consumption consumption) {
    void checkAll() {
        List<Object> output = checkWholeRun();
        for (int count = 1; count <= output.size(); count++) {
            checkStop(count, output);
            checkConsumerFailure(count);
        }
        if (kind.isWatched()) {
            checkSourceFailures();
            checkCloseFailures(Integer.MAX_VALUE);
            if (!subject.is(Trait.MEMOIZES)) {
                checkCloseFailures(1);
            }
        }
        checkReplay();
        checkEmptySources();
    }

    private List<Object> checkWholeRun() {
        Sources sources = new Sources(kind);
        Seq<?> seq = subject.pipeline.apply(sources);
        assertThat(seq.toString() + seq.hashCode() + seq.equals(Seq.of())).isNotEmpty();
        assertThat(sources.closesPerOpen).as("sources opened by building").isEmpty();

        List<Object> output = consumption.all(seq);

        assertThat(output).hasToString(subject.expected);
        assertThat(seq.knownSize().orElse((long) output.size()))
                .as("known size")
                .isEqualTo(output.size());
        if (drawsInAll(sources) > 0) {
            assertThat(subject.drawsPerOutput).as("the case's draws").hasSize(output.size());
        }
        checkDraws(sources, drawsInAll(sources), "a whole run");
        checkClosed(sources);
        if (kind == Sources.Kind.ITERATOR && !subject.is(Trait.CONCURRENT)) {
            assertThat(sources.threads).isSubsetOf(Thread.currentThread());
        }
        return output;
    }

    private void checkStop(int count, List<Object> output) {
        Sources sources = new Sources(kind);
        List<Object> taken = consumption.take(subject.pipeline.apply(sources), count);

        assertThat(taken).hasToString(output.subList(0, count).toString());
        checkDraws(
                sources,
                subject.drawsPerOutput.length == 0 ? 0 : subject.drawsPerOutput[count - 1],
                "stopping at " + count);
        checkClosedEarly(sources);
    }

    private void checkConsumerFailure(int position) {
        Sources sources = new Sources(kind);
        RuntimeException failure = new IllegalArgumentException("the consumer failed");
        AtomicInteger seen = new AtomicInteger();

        assertThatThrownBy(() -> consumption.run(subject.pipeline.apply(sources), element -> {
                    if (seen.incrementAndGet() == position) {
                        throw failure;
                    }
                    return true;
                }))
                .isSameAs(failure)
                .hasNoSuppressedExceptions();
        assertThat(seen).hasValue(position);
        checkClosedEarly(sources);
    }

    private void checkSourceFailures() {
        for (int draw = 0; ; draw++) {
            Sources sources = new Sources(kind);
            Seq<?> seq = subject.pipeline.apply(sources);
            if (draw >= drawsInAll(sources)) {
                return;
            }
            sources.failAtDraw = draw;
            Throwable thrown = catchThrowable(() -> consumption.all(seq));

            assertThat(thrown)
                    .as("failing draw %d", draw)
                    .isSameAs(subject.is(Trait.RECOVERS) ? null : sources.failure);
            checkClosed(sources);
        }
    }

    /** A source that fails to close keeps no other open, and its failure is not lost. */
    private void checkCloseFailures(int count) {
        Sources sources = new Sources(kind);
        Seq<?> seq = subject.pipeline.apply(sources);
        sources.failToClose = true;

        Throwable thrown = catchThrowable(() -> consumption.take(seq, count));
        // A recovery is handed the failure, with what went wrong while closing.
        if (!subject.method().equals("recover")) {
            assertThat(withSuppressed(thrown)).as("reported failures to close").containsAll(sources.closeFailures);
        }
        checkClosed(sources);
    }

    private static Stream<Throwable> withSuppressed(Throwable thrown) {
        return thrown == null
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(thrown), Stream.of(thrown.getSuppressed()).flatMap(Trial::withSuppressed));
    }

    private void checkReplay() {
        Seq<?> seq = subject.pipeline.apply(new Sources(kind));
        if (subject.is(Trait.ONE_SHOT)) {
            consumption.all(seq);
            assertThatIllegalStateException().isThrownBy(() -> consumption.all(seq));
            return;
        }
        CompletableFuture<List<Object>> elsewhere =
                CompletableFuture.supplyAsync(() -> consumption.all(seq), Threads.executor());

        assertThat(consumption.all(seq)).hasToString(subject.expected);
        assertThat(elsewhere.join()).hasToString(subject.expected);
        assertThat(consumption.all(seq)).hasToString(subject.expected);
    }

    private void checkEmptySources() {
        Sources sources = new Sources(kind);
        sources.length = 0;
        String outcome;
        try {
            outcome = consumption.all(subject.pipeline.apply(sources)).toString();
        } catch (RuntimeException thrown) {
            outcome = "throws " + thrown.getClass().getSimpleName();
        }

        assertThat(outcome)
                .as("on empty sources")
                .isEqualTo(sources.handedOut == 0 ? subject.expected : subject.expectedOnEmpty);
        checkClosed(sources);
    }

    private int drawsInAll(Sources sources) {
        return subject.drawsInAll >= 0 ? subject.drawsInAll : sources.handedOut * Sources.ELEMENTS.size();
    }

    private void checkDraws(Sources sources, int expected, String when) {
        if (!kind.isWatched()) {
            return;
        }
        if (subject.is(Trait.CONCURRENT)) {
            assertThat(sources.draws).as("draws of " + when).hasValueLessThanOrEqualTo(expected);
        } else {
            assertThat(sources.draws).as("draws of " + when).hasValue(expected);
        }
    }

    private void checkClosedEarly(Sources sources) {
        if (!subject.is(Trait.MEMOIZES)) {
            checkClosed(sources);
        }
    }

    static void checkClosed(Sources sources) {
        assertThat(sources.closesPerOpen).as("closes of each opened source").allMatch(closes -> closes.get() == 1);
    }
}
