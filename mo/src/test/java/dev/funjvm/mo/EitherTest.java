package dev.funjvm.mo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class EitherTest {
    private static final Either<String, Integer> LEFT = Either.left("no");
    private static final Either<String, Integer> RIGHT = Either.right(1);

    @Test
    void eachSideSkipsTheOthersSteps() {
        assertThat(LEFT.peek(Never::apply)
                        .filter(Never::apply, Never::apply)
                        .map(Never::apply)
                        .flatMap(Never::apply))
                .isSameAs(LEFT);
        assertThat(RIGHT.peekLeft(Never::apply).mapLeft(Never::apply).flatMapLeft(Never::apply))
                .isSameAs(RIGHT);
        assertThat(RIGHT.leftOption()).isEqualTo(LEFT.toOption()).isEqualTo(Option.none());
    }

    @Test
    void neverHoldsNull() {
        assertThatNullPointerException().isThrownBy(() -> Either.left(null));
        assertThatNullPointerException().isThrownBy(() -> RIGHT.map(n -> null));
        assertThatNullPointerException()
                .isThrownBy(() -> RIGHT.flatMap(n -> null))
                .withMessage("mapper returned null");
    }

    @Test
    void combiningKeepsTheFirstLeft() {
        assertThat(LEFT.zip(Either.left("later"))).isEqualTo(LEFT);
        assertThat(RIGHT.zip(LEFT)).isEqualTo(LEFT);
        assertThat(Either.flatten(Either.left("no"))).isEqualTo(LEFT);
        assertThat(RIGHT.swap().swap()).isEqualTo(RIGHT);
    }

    @Test
    void orElseThrowKeepsAnExceptionAsTheCause() {
        Exception cause = new IOException("disk full");
        assertThatThrownBy(Either.left(cause)::orElseThrow)
                .isInstanceOf(NoSuchElementException.class)
                .hasCause(cause);
    }

    @Test
    void onlyRightHasAValue() {
        assertThat(RIGHT.isRight()).isTrue();
        assertThat(RIGHT.toOptional()).contains(1);
        assertThat(RIGHT.stream()).containsExactly(1);
        assertThat(LEFT.isRight()).isFalse();
        assertThat(LEFT.toOptional()).isEmpty();
        assertThat(LEFT.stream()).isEmpty();
    }

    @Test
    void onlyLeftTakesTheFallback() {
        assertThat(LEFT.orElse(7)).isEqualTo(7);
        assertThat(LEFT.orElseGet(String::length)).isEqualTo(2);
        assertThat(RIGHT.orElse(7)).isEqualTo(1);
        assertThat(RIGHT.orElseGet(Never::apply)).isEqualTo(1);
    }

    @Test
    void filterTurnsARejectedValueIntoLeft() {
        assertThat(RIGHT.filter(n -> n > 0, Never::apply)).isSameAs(RIGHT);
        assertThat(RIGHT.filter(n -> n < 0, n -> "not " + n)).isEqualTo(Either.left("not 1"));
    }

    @Test
    void leftBecomesErrAndRightBecomesOk() {
        assertThat(LEFT.toResult(IOException::new).error().orNull()).hasMessage("no");
        assertThat(RIGHT.toResult(Never::apply)).isEqualTo(Result.ok(1));
    }
}
