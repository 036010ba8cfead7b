package dev.funjvm.mo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Scanner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TraversalsTest {
    private final Exception failure = new IOException();

    @Test
    void stopsAtTheFirstFailureOfEndlessInput() {
        Iterable<Integer> naturals = () -> Stream.iterate(0, n -> n + 1).iterator();
        assertThat(Option.traverse(naturals, n -> Option.some(n).filter(m -> m < 3)))
                .isEqualTo(Option.none());
        assertThat(Result.traverse(naturals, n -> Result.ok(n).filter(m -> m < 3, m -> failure)))
                .isEqualTo(Result.err(failure));
        assertThat(Either.traverse(naturals, n -> n < 3 ? Either.right(n) : Either.left(n)))
                .isEqualTo(Either.left(3));
    }

    @Test
    void listsAreUnmodifiableAndKeepNull() {
        List<Object> values = Result.sequence(List.of(Result.<Object>ok(null))).orElseThrow();
        assertThat(values).containsExactly((Object) null).isUnmodifiable();
        assertThat(Option.sequence(List.of())).isEqualTo(Option.some(List.of()));
    }

    @Test
    void namesANullElement() {
        assertThatNullPointerException()
                .isThrownBy(() -> Option.sequence(Arrays.asList(Option.some(1), null)))
                .withMessage("an element is null");
    }

    @Test
    void closesAnIteratorThatItLeavesEarly() {
        Scanner words = new Scanner("a b");
        assertThat(Option.traverse(() -> words, word -> Option.none())).isEqualTo(Option.none());
        assertThatIllegalStateException().isThrownBy(words::next).withMessage("Scanner closed");
    }
}
