package dev.funjvm.lo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.funjvm.mo.Tuple2;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MapsTest {
    private final Map<String, Integer> scores =
            Maps.fromEntries(List.of(Tuple2.of("z", 1), Tuple2.of(null, null), Tuple2.of("a", 1)));

    @Test
    void orderAndNullsAreKept() {
        assertThat(Maps.mapValues(scores, String::valueOf).toString()).isEqualTo("{z=1, null=null, a=1}");
        assertThat(Maps.pick(scores, Arrays.asList("a", null)).toString()).isEqualTo("{null=null, a=1}");
        assertThat(Maps.chunk(scores, 2).toString()).isEqualTo("[{z=1, null=null}, {a=1}]");
    }

    @Test
    void theLaterValueTakesTheEarlierPlace() {
        assertThat(Maps.invert(scores).toString()).isEqualTo("{1=a, null=null}");
    }

    @Test
    void aResolverSeesAndMayReturnNull() {
        assertThat(Maps.merge(List.of(scores, scores), (earlier, later) -> earlier == null ? (Integer) 0 : null)
                        .toString())
                .isEqualTo("{z=null, null=0, a=null}");
    }

    @Test
    void aNullKeyThatIsFoundIsNotNone() {
        assertThatNullPointerException()
                .isThrownBy(() -> Maps.findKey(scores, (key, value) -> value == null))
                .withMessageContaining("Maps.filter");
    }

    @Test
    void entriesDoNotFollowTheMap() {
        Map<String, Integer> source = new HashMap<>(Map.of("a", 1));
        List<Tuple2<String, Integer>> entries = Maps.entries(source);
        List<String> keys = Maps.keys(source);
        source.put("a", 2);
        source.put("b", 3);
        assertThat(entries).containsExactly(Tuple2.of("a", 1));
        assertThat(keys).containsExactly("a");
    }
}
