package dev.funjvm.iter.internal.operator.order;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TopOpTest {
    @Test
    void agreesWithAStableSort() {
        SplittableRandom random = new SplittableRandom(1);
        Comparator<Integer> byTens = Comparator.comparing(n -> n / 10);
        for (int round = 0; round < 500; round++) {
            List<Integer> numbers =
                    random.ints(random.nextInt(60), 0, 100).boxed().toList();
            long count = round == 0 ? Long.MAX_VALUE : random.nextInt(12);
            assertThat(Seq.from(numbers).top(count, byTens).toList())
                    .isEqualTo(numbers.stream()
                            .sorted(byTens.reversed())
                            .limit(count)
                            .toList());
        }
    }
}
