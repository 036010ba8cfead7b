package dev.funjvm.iter.internal.operator.slice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Cursor;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.Walk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class TrimOpsTest {
    @Test
    void agreeWithARegularExpressionOnEveryShortInput() {
        for (String affix : textsUpTo(4)) {
            for (String text : textsUpTo(9)) {
                Seq<Integer> trimmed = Seq.codePoints(text).trimSuffix(letters(affix));
                List<Integer> expected = letters(text.replaceFirst("(" + affix + ")*$", ""));
                String where = text + " without " + affix;

                assertThat(trimmed.toList()).as(where).isEqualTo(expected);
                assertThat(pulled(trimmed)).as(where).isEqualTo(expected);
                assertThat(pulled(Seq.codePoints(text).trimPrefix(letters(affix))))
                        .as(where)
                        .isEqualTo(letters(text.replaceFirst("^(" + affix + ")*", "")));
            }
        }
    }

    @Test
    void findTheRepeatsThatStartInsideALongStretch() {
        Seq<Integer> text = Seq.codePoints("aba".repeat(5) + "b" + "aba".repeat(5));

        assertThat(text.trimSuffix(letters("aba")).toList()).isEqualTo(letters("aba".repeat(5) + "b"));
        assertThat(Seq.codePoints("ab".repeat(9)).trimSuffix(letters("abab")).toList())
                .isEqualTo(letters("ab"));
    }

    @Test
    void giveBackTheElementsThatTheyHeldAndNotTheirEquals() {
        List<Integer> element = new ArrayList<>();
        Seq<List<Integer>> seq = Seq.of(element, List.of(1));
        List<List<Integer>> affix = List.of(List.of(), List.of(2));

        assertThat(seq.trimPrefix(affix).first().orElseThrow()).isSameAs(element);
        assertThat(seq.trimSuffix(affix).first().orElseThrow()).isSameAs(element);
    }

    @Test
    void readAOneShotSourceOnce() {
        List<Integer> affix = List.of(0, 0);

        assertThat(Seq.repeat(0, 999).append(1).singleUse().trimPrefix(affix).toList())
                .containsExactly(0, 1);
        assertThat(Seq.repeat(0, 999).prepend(1).singleUse().trimSuffix(affix).toList())
                .containsExactly(1, 0);
    }

    @Test
    void compareALinearNumberOfTimes() {
        AtomicLong comparisons = new AtomicLong();
        Digit zero = new Digit(0, comparisons);
        List<Digit> suffix = new ArrayList<>(Collections.nCopies(1_999, zero));
        suffix.add(new Digit(1, comparisons));

        Seq<Digit> zeros = Seq.generate(() -> new Digit(0, comparisons)).take(4_000);

        assertThat(zeros.trimSuffix(suffix).count()).isEqualTo(4_000);
        assertThat(comparisons).hasValueLessThan(4L * (4_000 + suffix.size()));
    }

    private record Digit(int value, AtomicLong comparisons) {
        @Override
        public boolean equals(Object other) {
            comparisons.incrementAndGet();
            return other instanceof Digit digit && digit.value == value;
        }

        @Override
        public int hashCode() {
            return value;
        }
    }

    private static List<String> textsUpTo(int length) {
        return Walk.breadthFirst("", text -> text.length() < length ? List.of(text + "a", text + "b") : List.of())
                .toList();
    }

    private static List<Integer> letters(String text) {
        return text.codePoints().boxed().toList();
    }

    private static List<Integer> pulled(Seq<Integer> seq) {
        try (Cursor<Integer> cursor = seq.pull()) {
            List<Integer> elements = new ArrayList<>();
            cursor.forEachRemaining(elements::add);
            return elements;
        }
    }
}
