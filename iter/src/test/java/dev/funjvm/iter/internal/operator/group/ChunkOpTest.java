package dev.funjvm.iter.internal.operator.group;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChunkOpTest {
    @Test
    void aHugeSizeAllocatesOnlyWhatArrives() {
        assertThat(IntSeq.range(0, 300)
                        .boxed()
                        .chunk(Integer.MAX_VALUE)
                        .map(List::size)
                        .toList())
                .containsExactly(300);
    }

    @Test
    void chunksAreUnmodifiableAndEndAtTheirSize() {
        List<Integer> chunk = Seq.of(1).chunk(5).first().orElseThrow();
        assertThatThrownBy(() -> chunk.set(0, 2)).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> chunk.get(1)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void refusesASizeBelowOne() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Seq.of(1).chunk(0))
                .withMessage("size must be at least 1, but is 0");
    }
}
