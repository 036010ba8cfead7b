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
}
