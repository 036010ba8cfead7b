package dev.funjvm.iter.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.IntSeq;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ToListTerminalTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 11, 12, 13, 36, 37, 20_000})
    void keepsEveryElementInOrderAcrossItsBlocks(int size) {
        assertThat(IntSeq.range(0, size).boxed().toList())
                .isEqualTo(IntStream.range(0, size).boxed().toList());
    }
}
