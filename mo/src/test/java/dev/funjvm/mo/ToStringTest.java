package dev.funjvm.mo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ToStringTest {
    @Test
    void aCasePrintsItsNameAndValue() {
        assertThat(List.of(Option.some(1), Option.none())).hasToString("[Some(1), None]");
        assertThat(List.of(Either.left(1), Either.right(2))).hasToString("[Left(1), Right(2)]");
        assertThat(Result.ok(Unit.INSTANCE)).hasToString("Ok(Unit)");
    }

    @Test
    void aCaseOfAWideEitherPrintsItsPositionAndValue() {
        assertThat(List.of(Either3.first(1), Either3.second(2), Either3.third(3)))
                .hasToString("[First(1), Second(2), Third(3)]");
        assertThat(List.of(Either4.first(1), Either4.second(2), Either4.third(3), Either4.fourth(4)))
                .hasToString("[First(1), Second(2), Third(3), Fourth(4)]");
        assertThat(List.of(Either5.first(1), Either5.second(2), Either5.third(3), Either5.fourth(4), Either5.fifth(5)))
                .hasToString("[First(1), Second(2), Third(3), Fourth(4), Fifth(5)]");
    }

    @Test
    void aTuplePrintsItsElementsInParentheses() {
        assertThat(Tuple2.of(1, null)).hasToString("(1, null)");
        assertThat(Tuple3.of(1, 2, 3)).hasToString("(1, 2, 3)");
        assertThat(Tuple4.of(1, 2, 3, 4)).hasToString("(1, 2, 3, 4)");
        assertThat(Tuple5.of(1, 2, 3, 4, 5)).hasToString("(1, 2, 3, 4, 5)");
    }
}
