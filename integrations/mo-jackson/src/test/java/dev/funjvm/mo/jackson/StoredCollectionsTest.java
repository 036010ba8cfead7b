package dev.funjvm.mo.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.funjvm.iter.Seq;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class StoredCollectionsTest {
    private static final JsonMapper CACHE = Json.withDefaultTyping(JsonTypeInfo.As.PROPERTY);

    record Sorted(NavigableMap<Long, String> map) {}

    record Anything(Object value) {}

    @Test
    void aSortedMapStaysSorted() throws Exception {
        Sorted sorted = new Sorted(Seq.of(10L, 9L).toSortedMap(n -> n, String::valueOf));
        assertThat(Json.roundTrip(CACHE, sorted, Sorted.class).map().firstEntry())
                .isEqualTo(Map.entry(9L, "9"));
    }

    @Test
    void aMapWithAComparatorKeepsItsOrder() throws Exception {
        Map<String, Integer> map = Seq.of("a", "b").toSortedMap(Comparator.reverseOrder(), key -> key, key -> 1);
        assertThat(Json.roundTrip(CACHE, new Anything(map), Anything.class).value())
                .hasToString("{b=1, a=1}");
    }

    @Test
    void onlyOurOwnMissingClassesAreReadAsLists() throws Exception {
        String json = "{\"value\":[\"dev.funjvm.lo.internal.ResultList\",[1]]}";
        assertThat(CACHE.readValue(json, Anything.class).value()).isEqualTo(List.of(1));
        assertThatThrownBy(() -> CACHE.readValue(json.replace("Result", "Other"), Anything.class))
                .hasMessageContaining("Could not resolve type id 'dev.funjvm.lo.internal.OtherList'");
    }
}
