package dev.funjvm.iter.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import dev.funjvm.iter.internal.kernel.CopyPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CountByTerminalTest {
    @ParameterizedTest
    @EnumSource
    void countsInOrderOfFirstAppearance(CopyPolicy policy) {
        policy.during(() ->
                assertThat(Seq.of("b", null, "b", "a").countBy(key -> key)).hasToString("{b=2, null=1, a=1}"));
    }
}
