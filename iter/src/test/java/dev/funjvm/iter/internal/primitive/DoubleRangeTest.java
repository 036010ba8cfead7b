package dev.funjvm.iter.internal.primitive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.DoubleSeq;
import org.junit.jupiter.api.Test;

class DoubleRangeTest {
    @Test
    void stopsShortOfItsEndInBothDirections() {
        assertThat(DoubleSeq.range(0, 1, 0.5).boxed().toList()).containsExactly(0.0, 0.5);
        assertThat(DoubleSeq.range(1, 0, -0.5).boxed().toList()).containsExactly(1.0, 0.5);
    }
}
