package dev.funjvm.lo.vectors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.lo.Maps;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.Tuple3;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Our call for each recorded function. */
final class Calls {
    private final Map<String, Function<Vector, Object>> byName = new HashMap<>();

    Calls() {
        ListCalls.addTo(this);
        SearchCalls.addTo(this);
        MapCalls.addTo(this);
        ValueCalls.addTo(this);
    }

    /** Registers a call under one or more names, separated by spaces. */
    void add(String names, Function<Vector, Object> call) {
        Pattern.compile(" ").splitAsStream(names).forEach(name -> byName.put(name, call));
    }

    /** Returns our result in the shape of the recording: a tuple is a list, and only {@code None} stays an option. */
    Object run(Vector vector) {
        assertThat(byName.keySet()).contains(vector.function());
        return plain(byName.get(vector.function()).apply(vector));
    }

    private static Object plain(Object value) {
        if (value instanceof Option.Some<?> some) {
            return plain(some.value());
        }
        if (value instanceof Tuple2<?, ?> pair) {
            return plain(List.of(pair.first(), pair.second()));
        }
        if (value instanceof Tuple3<?, ?, ?> triple) {
            return plain(List.of(triple.first(), triple.second(), triple.third()));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Calls::plain).toList();
        }
        if (value instanceof Map<?, ?> map) {
            return Maps.mapValues(map, Calls::plain);
        }
        if (value instanceof Long number && number == number.intValue()) {
            return number.intValue();
        }
        return value;
    }
}
