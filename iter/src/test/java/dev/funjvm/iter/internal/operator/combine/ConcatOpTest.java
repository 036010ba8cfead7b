package dev.funjvm.iter.internal.operator.combine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import org.junit.jupiter.api.Test;

class ConcatOpTest {
    @Test
    void chainsBuiltInALoopAreStackSafe() {
        Seq<Integer> appended = Seq.of();
        Seq<Integer> prepended = Seq.of();
        for (int i = 0; i < 100_000; i++) {
            appended = appended.concat(Seq.of(i));
            prepended = Seq.of(i).concat(prepended);
        }

        assertThat(appended.count()).isEqualTo(100_000);
        assertThat(prepended.count()).isEqualTo(100_000);
        assertThat(appended.zip(prepended, Integer::sum)
                        .filter(sum -> sum == 99_999)
                        .count())
                .isEqualTo(100_000);
    }
}
