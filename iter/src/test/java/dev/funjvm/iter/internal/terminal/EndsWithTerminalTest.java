package dev.funjvm.iter.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class EndsWithTerminalTest {
    private final List<String> letters = Arrays.asList("a", "b", null, "c", "d", "e", "f");

    @Test
    void acceptsOnlyTheSlicesThatReachTheEnd() {
        for (int from = 0; from < letters.size(); from++) {
            for (int to = from + 1; to <= letters.size(); to++) {
                assertThat(Seq.from(letters).endsWith(letters.subList(from, to)))
                        .as("%d to %d", from, to)
                        .isEqualTo(to == letters.size());
            }
        }
    }

    @Test
    void refusesASuffixThatOnlyStartsWithTheElements() {
        assertThat(Seq.from(letters).take(3).endsWith(letters)).isFalse();
    }

    @Test
    void drawsNothingForAnEmptySuffix() {
        List<String> drawn = new ArrayList<>();

        assertThat(Seq.from(letters).peek(drawn::add).endsWith(List.of())).isTrue();
        assertThat(drawn).isEmpty();
    }
}
