package dev.funjvm.iter.internal.terminal.pair;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import org.junit.jupiter.api.Test;

class PairFoldTerminalTest {
    @Test
    void foldsEveryPairInOrder() {
        assertThat(Seq.of("a", "b", "c").indexed().fold("", (text, index, letter) -> text + index + letter))
                .isEqualTo("0a1b2c");
    }
}
