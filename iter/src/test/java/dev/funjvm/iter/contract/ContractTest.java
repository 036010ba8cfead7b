package dev.funjvm.iter.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterators;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The suite must fail on operators that break a rule. */
class ContractTest {
    private static Case identity(Function<Sources, Seq<?>> pipeline) {
        return Case.of("broken", pipeline).gives("[a, b, b, null, c, a]").drawing(1, 2, 3, 4, 5, 6);
    }

    @Test
    void catchesAnEagerOperator() {
        Case eager = identity(in -> Seq.from(in.get().toList()));
        assertThatThrownBy(() -> Contract.check(eager)).hasMessageContaining("opened by building");
    }

    @Test
    void catchesDrawingAhead() {
        Case greedy = identity(in -> in.get().chunk(2).flatMap(chunk -> chunk));
        assertThatThrownBy(() -> Contract.check(greedy)).hasMessageContaining("draws of stopping at 1");
    }

    @Test
    void catchesALeak() {
        Case leaky = identity(in -> {
            Seq<String> source = in.get();
            return Seq.from(() -> Iterators.unmodifiableIterator(source.iterator()));
        });
        assertThatThrownBy(() -> Contract.check(leaky)).hasMessageContaining("closes of each opened source");
    }

    @Test
    void catchesASwallowedFailureToClose() {
        Case careless = identity(in -> {
            Seq<String> source = in.get();
            return Seq.using(source::pull, cursor -> Seq.once(Iterators.unmodifiableIterator(cursor)), cursor -> {
                var unused = Result.run(cursor::close);
            });
        });
        assertThatThrownBy(() -> Contract.check(careless)).hasMessageContaining("reported failures to close");
    }

    @Test
    void catchesAStepThatHidesWhatItsSourceHolds() {
        Case secretive = identity(in -> {
            Seq<String> source = in.get();
            return Seq.defer(() -> Seq.once(source.iterator()));
        });

        assertThatThrownBy(new GivenTrial(secretive)::checkAll).hasMessageContaining("closes of each opened source");
        assertThatThrownBy(() -> ConcurrentTrial.checkAll(secretive)).hasMessageContaining("open while");
    }

    @Test
    void catchesATerminalThatReadsOnOrLeaks() {
        Case greedy = Case.terminal("first", in -> Seq.from(in.get().toList()).first())
                .gives("Some(a)")
                .drawing(1);
        Case leaky = Case.terminal("first", in -> in.get().iterator().hasNext())
                .gives("true")
                .drawing(1);

        assertThatThrownBy(() -> Contract.check(greedy)).hasMessageContaining("draws of a whole run");
        assertThatThrownBy(() -> Contract.check(leaky)).hasMessageContaining("closes of each opened source");
    }

    @Test
    void catchesAWrongShortCutForAKnownSize() {
        Case hasty = identity(in -> {
            Seq<String> source = in.get();
            return source.knownSize().fold(() -> source, size -> source.take(size - 1));
        });
        assertThatThrownBy(() -> Contract.check(hasty)).hasMessageContaining("from LIST");
    }

    @Test
    void catchesAnElementMadeOfNothing() {
        Case inventive = identity(in -> in.get().ifEmpty(List.of("z")));
        assertThatThrownBy(() -> Contract.check(inventive)).hasMessageContaining("on empty sources");
    }

    @Test
    void catchesHoardingFromEitherSource() {
        List<String> hoard = new ArrayList<>();
        Case left = identity(in -> in.first(3).peek(hoard::add).interleave(in.first(3)));
        Case right = identity(in -> in.first(3).interleave(in.first(3).peek(hoard::add)));

        assertThatThrownBy(() -> MemoryTrial.check(List.of(left))).hasMessageContaining("holds an element");
        assertThatThrownBy(() -> MemoryTrial.check(List.of(right))).hasMessageContaining("holds an element");
    }

    @Test
    void refusesCasesThatEndBeforeMemoryIsLookedAt() {
        Case brief = identity(in -> in.get().interleave(in.get().take(3)));
        assertThatThrownBy(() -> MemoryTrial.check(List.of(brief))).hasMessageContaining("reads all its sources");
    }

    @Test
    void namesMethodsWithoutACase() {
        assertThat(Contract.unenrolled(Seq.class, List.of(Case.of("map twice", Sources::get))))
                .contains("filter", "toList", "of")
                .doesNotContain("map");
    }
}
