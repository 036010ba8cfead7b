package dev.funjvm.iter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.mo.Either;
import dev.funjvm.mo.Either3;
import dev.funjvm.mo.Either4;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class EithersTest {
    private final Seq<Either<String, Integer>> two = Seq.of(Either.right(1), Either.left("a"), Either.right(2));
    private final Seq<Either3<String, Integer, Long>> three =
            Seq.of(Either3.third(3L), Either3.first("a"), Either3.second(2));
    private final Seq<Either4<String, Integer, Long, Character>> four =
            Seq.of(Either4.fourth('d'), Either4.second(2), Either4.third(3L), Either4.first("a"));
    private final List<String> log = new ArrayList<>();

    private Consumer<Object> lane(int number) {
        return value -> log.add(number + ":" + value);
    }

    private static Function<Object, String> label(int number) {
        return value -> number + ":" + value;
    }

    @Test
    void muxAppliesTheFunctionOfEachSide() {
        assertThat(Eithers.mux(two, label(1), label(2)).toList()).containsExactly("2:1", "1:a", "2:2");
        assertThat(Eithers.mux(three, label(1), label(2), label(3)).toList()).containsExactly("3:3", "1:a", "2:2");
        assertThat(Eithers.mux(four, label(1), label(2), label(3), label(4)).toList())
                .containsExactly("4:d", "2:2", "3:3", "1:a");
    }

    @Test
    void demuxKeepsTheOrderAcrossSides() {
        Eithers.demux(two, lane(1), lane(2));
        Eithers.demux(three, lane(1), lane(2), lane(3));
        Eithers.demux(four, lane(1), lane(2), lane(3), lane(4));

        assertThat(log).containsExactly("2:1", "1:a", "2:2", "3:3", "1:a", "2:2", "4:d", "2:2", "3:3", "1:a");
    }

    @Test
    void namesWhatIsNull() {
        assertThatThrownBy(() -> Eithers.mux(null, label(1), label(2))).hasMessage("eithers is null");
        assertThatThrownBy(() -> Eithers.mux(two, label(1), null)).hasMessage("ifRight is null");
        assertThatThrownBy(() -> Eithers.demux(three, lane(1), null, lane(3))).hasMessage("ifSecond is null");
        assertThat(log).isEmpty();
        assertThatThrownBy(() -> Eithers.demux(Arrays.asList(Either.left(1), null), lane(1), lane(2)))
                .hasMessage("an either is null");
    }
}
