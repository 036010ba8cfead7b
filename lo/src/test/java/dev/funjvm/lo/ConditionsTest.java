package dev.funjvm.lo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.mo.Option;
import org.junit.jupiter.api.Test;

class ConditionsTest {
    private static String neverCalled() {
        throw new AssertionError("computed needlessly");
    }

    @Test
    void theFirstConditionDecidesEvenWithNull() {
        assertThat(Conditions.<String>ifThenGet(false, ConditionsTest::neverCalled)
                        .elseIf(true, null)
                        .elseIfGet(true, ConditionsTest::neverCalled)
                        .orElseGet(ConditionsTest::neverCalled))
                .isNull();
    }

    @Test
    void aSwitchMatchesNullAndComputesOneResult() {
        assertThat(Conditions.<String>switchOn(null)
                        .<String>caseOfGet("a", ConditionsTest::neverCalled)
                        .caseOfGet(null, () -> "nothing")
                        .caseOfGet(null, ConditionsTest::neverCalled)
                        .orElseGet(ConditionsTest::neverCalled))
                .isEqualTo("nothing");
    }

    @Test
    void aChainCanBeContinuedInSeveralWays() {
        IfChain<Integer> start = Conditions.ifThen(false, 0);
        assertThat(start.elseIf(true, 1).orElse(9)).isEqualTo(1);
        assertThat(start.orElse(9)).isEqualTo(9);
    }

    @Test
    void firstSomeStopsAtTheFirstValue() {
        assertThat(Conditions.firstSome(() -> Option.some("a"), () -> Option.some(neverCalled())))
                .isEqualTo(Option.some("a"));
        assertThat(Conditions.<Integer>firstSome(Option::none).isNone()).isTrue();
    }
}
