package dev.funjvm.lo.vectors;

import dev.funjvm.lo.Lists;
import dev.funjvm.lo.Maps;
import dev.funjvm.lo.Predicates;
import dev.funjvm.mo.Tuple2;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/** The recorded functions that {@link Maps} covers. */
final class MapCalls {
    private MapCalls() {}

    static void addTo(Calls calls) {
        calls.add("Entries ToPairs", v -> Maps.entries(v.map(0)));
        calls.add("FromEntries FromPairs", v -> Maps.fromEntries(ListCalls.pairs(v.lists(0))));
        calls.add("Invert", v -> Maps.invert(v.map(0)));
        calls.add("Assign", v -> Maps.merge(v.maps(0)));
        calls.add("ChunkEntries", v -> Maps.chunk(v.map(0), v.integer(1)));
        calls.add("Keys", v -> Lists.flatMap(v.maps(0), Maps::keys));
        calls.add("Values", v -> Lists.flatMap(v.maps(0), Maps::values));
        calls.add("UniqKeys", v -> Maps.keys(Maps.merge(v.maps(0))));
        calls.add("UniqValues", v -> Lists.distinct(Lists.flatMap(v.maps(0), Maps::values)));
        calls.add("HasKey", v -> v.map(0).containsKey(v.arg(1)));
        calls.add("ValueOr", v -> v.map(0).getOrDefault(v.arg(1), v.arg(2)));
        calls.add("PickBy", MapCalls::filter);
        calls.add(
                "OmitBy",
                v -> Maps.filter(v.map(0), (key, value) -> !v.callback(1).testPair(key, value)));
        calls.add("PickByKeys", v -> Maps.pick(v.map(0), v.list(1)));
        calls.add("OmitByKeys", v -> Maps.omit(v.map(0), v.list(1)));
        calls.add("PickByValues", v -> Maps.filterValues(v.map(0), Predicates.oneOf(v.list(1))));
        calls.add(
                "OmitByValues",
                v -> Maps.filterValues(v.map(0), Predicates.oneOf(v.list(1)).negate()));
        calls.add("FilterKeys", v -> Maps.keys(filter(v)));
        calls.add("FilterValues", v -> Maps.values(filter(v)));
        calls.add("FindKey", v -> findKey(v, (key, value) -> value.equals(v.arg(1))));
        calls.add("FindKeyBy", v -> findKey(v, v.callback(1)::testPair));
        calls.add(
                "MapKeys",
                v -> Maps.mapKeys(v.map(0), key -> v.callback(1).call(v.map(0).get(key), key)));
        calls.add("MapValues", MapCalls::mapValues);
        calls.add(
                "MapEntries",
                v -> Maps.mapEntries(v.map(0), (key, value) -> {
                    List<?> entry = v.callback(1).results(key, value);
                    return Tuple2.<Object, Object>of(entry.get(0), entry.get(1));
                }));
        calls.add("MapToSlice", v -> Maps.toList(v.map(0), v.callback(1)::call));
        calls.add(
                "FilterMapToSlice",
                v -> Lists.filterMap(
                        Maps.entries(v.map(0)), entry -> v.callback(1).resultIf(true, entry.first(), entry.second())));
    }

    private static Map<Object, Object> filter(Vector v) {
        return Maps.filter(v.map(0), v.callback(1)::testPair);
    }

    private static Object findKey(Vector v, BiPredicate<Object, Object> predicate) {
        return Maps.findKey(v.map(0), predicate).map(key -> List.of(key, true));
    }

    private static Object mapValues(Vector v) {
        Callback mapper = v.callback(1);
        return mapper.name().equals("join")
                ? Maps.mapEntries(v.map(0), (key, value) -> Tuple2.of(key, mapper.call(value, key)))
                : Maps.mapValues(v.map(0), mapper::apply);
    }
}
