package dev.funjvm.iter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SeqSourcesTest {
    @Test
    void fromOptionGivesAtMostOneElement() {
        assertThat(Seq.fromOption(Option.some("a")).toList()).containsExactly("a");
        assertThat(Seq.fromOption(Option.none()).toList()).isEmpty();
    }

    @Test
    void backwardReadsTheListAsItIsInEachRun() {
        List<String> list = new ArrayList<>(Arrays.asList("a", null));
        Seq<String> backward = Seq.backward(list);
        assertThat(backward.toList()).containsExactly(null, "a");
        list.add("c");
        assertThat(backward.toList()).containsExactly("c", null, "a");
        assertThatThrownBy(() -> backward.forEach(list::add)).isInstanceOf(ConcurrentModificationException.class);
    }

    @Test
    void codePointsJoinPairsAndKeepLoneSurrogates() {
        StringBuilder text = new StringBuilder("a😀").append((char) 0xD83D);
        Seq<Integer> codePoints = Seq.codePoints(text);
        text.setLength(0);
        assertThat(codePoints.toList()).containsExactly(0x61, 0x1F600, 0xD83D);
    }

    @Test
    void generateAndUnfoldComputeOnlyWhatIsTaken() {
        AtomicInteger calls = new AtomicInteger();
        assertThat(Seq.generate(calls::incrementAndGet).take(2).toList()).containsExactly(1, 2);
        Seq<String> unfolded = Seq.unfold(0, n -> {
            calls.incrementAndGet();
            return n < 3 ? Option.some(Tuple2.of("#" + n, n + 1)) : Option.none();
        });
        assertThat(unfolded.take(1).toList()).containsExactly("#0");
        assertThat(calls).hasValue(3);
        assertThat(unfolded.toList()).containsExactly("#0", "#1", "#2");
    }

    @Test
    void repeatTakesNull() {
        assertThat(Seq.repeat(null, 2).toList()).containsExactly(null, null);
    }

    @Test
    void failingThrowsOnlyWhenReached() {
        RuntimeException failure = new IllegalStateException();
        Seq<Integer> numbers = Seq.of(1).concat(Seq.failing(failure));
        assertThat(numbers.take(1).toList()).containsExactly(1);
        assertThatThrownBy(numbers::toList).isSameAs(failure);
    }

    @Test
    void linesOfAReaderRunOnceAndCloseIt() {
        StringReader reader = new StringReader("a\r\n\nb\rc");
        Seq<String> lines = Seq.lines(reader);
        assertThat(lines.take(3).toList()).containsExactly("a", "", "b");
        assertThatThrownBy(reader::ready).isInstanceOf(IOException.class);
        assertThatIllegalStateException().isThrownBy(lines::count).withMessageContaining("only once");
    }

    @Test
    void mergeSortedLetsTheEarlierSourceWinATie() {
        List<Seq<String>> sources = List.of(Seq.of("1a", "2a"), Seq.of("1b", "2b"), Seq.of("1c"));
        assertThat(Seq.mergeSorted(sources, Comparator.comparing(s -> s.charAt(0)))
                        .toList())
                .containsExactly("1a", "1b", "1c", "2a", "2b");
    }

    @Test
    void noSequencesGiveNoElements() {
        List<Seq<String>> none = List.of();
        assertThat(Seq.mergeSorted(none, Comparator.naturalOrder()).toList()).isEmpty();
        assertThat(Seq.zipAll(none).toList()).isEmpty();
        assertThat(Seq.interleaveAll(none).toList()).isEmpty();
        assertThat(Seq.firstNonEmpty(none).toList()).isEmpty();
    }

    @Test
    void firstNonEmptyPassesOverAnyNumberOfEmptySequences() {
        List<Seq<Integer>> sequences = new ArrayList<>(Collections.nCopies(50_000, Seq.<Integer>empty()));
        sequences.add(Seq.of(1));
        sequences.add(Seq.failing(new IllegalStateException("must not be run")));
        assertThat(Seq.firstNonEmpty(sequences).toList()).containsExactly(1);
    }

    @Test
    void manyInputsAreAllClosedWhenClosingFails() {
        List<Seq<String>> inputs = Seq.of("a", "b", "c")
                .map(name -> Seq.repeat(name).onFinish(() -> {
                    throw new IllegalStateException(name);
                }))
                .toList();
        Throwable thrown = catchThrowable(() -> Seq.zipAll(inputs).first());
        assertThat(thrown).hasMessage("a");
        assertThat(thrown.getSuppressed()).extracting(Throwable::getMessage).containsExactly("b", "c");
    }
}
