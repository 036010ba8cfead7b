package dev.funjvm.mo.jackson;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.Tuple3;
import dev.funjvm.mo.Tuple4;
import dev.funjvm.mo.Tuple5;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

class TupleJsonTest {
    record Pair(Tuple2<Long, String> t) {}

    record Five(Tuple5<Long, String, BigDecimal, Option<Long>, Tuple3<Long, Long, Long>> t) {}

    static final class Unwrapped {
        @JsonUnwrapped
        public Tuple2<Long, String> t;
    }

    @Test
    void isAnObjectOfItsComponents() throws Exception {
        Json.assertPinned(new Pair(Tuple2.of(1L, null)), "{'t':{'first':1,'second':null}}");
        Json.assertPinned(Tuple4.of(1, 2, 3, 4), "{'first':1,'second':2,'third':3,'fourth':4}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'A':1,'B':'a'}",
                "{'note':[],'B':'a','A':1}",
                "{'A':9,'first':1,'second':'a'}",
                "{'first':1,'second':'a','B':'z'}"
            })
    void goNamesCountWhereTheTuplesOwnAreMissing(String json) throws Exception {
        assertThat(Json.read("{'t':" + json + "}", Pair.class).t()).isEqualTo(Tuple2.of(1L, "a"));
    }

    @Test
    void goNamesReachEveryComponent() throws Exception {
        String json = "{'t':{'A':1,'B':'b','C':0.100000000000000000010,'D':null,'E':{'A':1,'B':2,'C':3}}}";
        assertThat(Json.read(json, Five.class).t())
                .isEqualTo(Tuple5.of(
                        1L, "b", new BigDecimal("0.100000000000000000010"), Option.none(), Tuple3.of(1L, 2L, 3L)));
    }

    @Test
    void theMappersSettingsStillApply() throws Exception {
        JsonMapper capitals = Json.builder()
                .propertyNamingStrategy(PropertyNamingStrategies.UPPER_CAMEL_CASE)
                .build();
        assertThat(capitals.writeValueAsString(Tuple2.of(1, 2))).isEqualTo("{\"First\":1,\"Second\":2}");
        assertThat(capitals.readValue("{\"A\":1,\"B\":2}", Tuple2.class)).isEqualTo(Tuple2.of(1, 2));
        assertThat(Json.read("{}", Tuple2.class)).isEqualTo(Tuple2.of(null, null));
        assertThat(Json.read("{'first':1,'second':'a'}", Unwrapped.class).t).isEqualTo(Tuple2.of(1L, "a"));
    }
}
