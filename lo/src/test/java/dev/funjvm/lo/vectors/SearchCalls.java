package dev.funjvm.lo.vectors;

import dev.funjvm.lo.Find;
import dev.funjvm.lo.Lists;
import dev.funjvm.lo.Sets;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.util.List;
import java.util.function.BinaryOperator;

/** The recorded functions that {@link Find} and {@link Sets} cover. */
final class SearchCalls {
    private SearchCalls() {}

    static void addTo(Calls calls) {
        finding(calls);
        testing(calls);
        comparing(calls);
    }

    private static void finding(Calls calls) {
        calls.add("First", v -> Find.first(v.list(0)).map(x -> List.of(x, true)));
        calls.add("Last", v -> Find.last(v.list(0)).map(x -> List.of(x, true)));
        calls.add("Nth", v -> Find.nth(v.list(0), v.integer(1)).map(x -> List.of(x, false)));
        calls.add("FirstOr", v -> Find.firstOr(v.list(0), v.arg(1)));
        calls.add("LastOr", v -> Find.lastOr(v.list(0), v.arg(1)));
        calls.add("NthOr", v -> Find.nthOr(v.list(0), v.integer(1), v.arg(2)));
        calls.add("Find", v -> Find.find(v.list(0), v.callback(1)::test).map(x -> List.of(x, true)));
        calls.add("FindOrElse", v -> Find.findOr(v.list(0), v.arg(1), v.callback(2)::test));
        calls.add(
                "FindIndexOf",
                v -> Find.findWithIndex(v.list(0), v.callback(1)::test).map(SearchCalls::found));
        calls.add(
                "FindLastIndexOf",
                v -> Find.findLastWithIndex(v.list(0), v.callback(1)::test).map(SearchCalls::found));
        calls.add("IndexOf", v -> Find.indexOf(v.list(0), v.arg(1)));
        calls.add("LastIndexOf", v -> Find.lastIndexOf(v.list(0), v.arg(1)));
        calls.add("FindUniques", v -> Find.uniques(v.list(0)));
        calls.add("FindUniquesBy", v -> Find.uniquesBy(v.list(0), v.callback(1)::apply));
        calls.add("FindDuplicates", v -> Find.duplicates(v.list(0)));
        calls.add("FindDuplicatesBy", v -> Find.duplicatesBy(v.list(0), v.callback(1)::apply));
        calls.add("Min", v -> Find.min(comparables(v)));
        calls.add("Max", v -> Find.max(comparables(v)));
        calls.add("MinBy", v -> Find.min(v.list(0), v.callback(1).order()));
        calls.add("MaxBy", v -> Find.max(v.list(0), v.callback(1).order().reversed()));
        calls.add("MinIndex", v -> valueFirst(Find.minWithIndex(comparables(v))));
        calls.add("MaxIndex", v -> valueFirst(Find.maxWithIndex(comparables(v))));
        calls.add(
                "MinIndexBy",
                v -> valueFirst(Find.minWithIndex(v.list(0), v.callback(1).order())));
        calls.add(
                "MaxIndexBy",
                v -> valueFirst(
                        Find.maxWithIndex(v.list(0), v.callback(1).order().reversed())));
    }

    private static void testing(Calls calls) {
        calls.add("Contains", v -> Find.contains(v.list(0), v.arg(1)));
        calls.add("ContainsBy SomeBy", v -> Find.any(v.list(0), v.callback(1)::test));
        calls.add("EveryBy", v -> Find.all(v.list(0), v.callback(1)::test));
        calls.add("NoneBy", v -> Find.none(v.list(0), v.callback(1)::test));
        calls.add("HasPrefix", v -> Find.startsWith(v.list(0), v.list(1)));
        calls.add("HasSuffix", v -> Find.endsWith(v.list(0), v.list(1)));
        calls.add("IsSorted", v -> Find.isSorted(comparables(v)));
        calls.add("IsSortedBy IsSortedByKey", v -> Find.isSortedBy(v.list(0), v.callback(1)::key));
        calls.add("IsUniq", v -> Find.isDistinct(v.list(0)));
        calls.add("IsUniqBy", v -> Find.isDistinctBy(v.list(0), v.callback(1)::apply));
    }

    private static void comparing(Calls calls) {
        calls.add("Keyify", v -> Lists.toMap(Sets.toSet(v.list(0)), x -> x, x -> true));
        calls.add("Every", v -> Sets.containsAll(v.list(0), v.list(1)));
        calls.add("Some", v -> Sets.containsAny(v.list(0), v.list(1)));
        calls.add("None", v -> !Sets.containsAny(v.list(0), v.list(1)));
        calls.add("Without", v -> Sets.without(v.list(0), v.list(1)));
        calls.add("WithoutBy", v -> Sets.withoutBy(v.list(0), v.list(2), v.callback(1)::apply));
        calls.add("Difference", v -> List.of(Sets.without(v.list(0), v.list(1)), Sets.without(v.list(1), v.list(0))));
        calls.add("ElementsMatch", v -> Sets.sameElements(v.list(0), v.list(1)));
        calls.add("ElementsMatchBy", v -> Sets.sameElementsBy(v.list(0), v.list(1), v.callback(2)::apply));
        calls.add("Intersect", v -> combine(v.lists(0), Sets::intersect));
        calls.add("Union", v -> combine(v.lists(0), Sets::union));
        calls.add("IntersectBy", v -> combine(v.lists(1), (a, b) -> Sets.intersectBy(a, b, v.callback(0)::apply)));
        calls.add("UnionBy", v -> combine(v.lists(1), (a, b) -> Sets.unionBy(a, b, v.callback(0)::apply)));
    }

    /** Go takes any number of lists. Combining the first with itself removes its repeats even when it is alone. */
    private static List<Object> combine(List<List<Object>> lists, BinaryOperator<List<Object>> operation) {
        return Lists.fold(lists, Find.firstOr(lists, List.of()), operation);
    }

    private static List<Comparable<Object>> comparables(Vector v) {
        return v.listOf(0);
    }

    private static Object found(Tuple2<Integer, Object> entry) {
        return List.of(entry.second(), entry.first(), true);
    }

    private static <T> Object valueFirst(Option<Tuple2<Integer, T>> found) {
        return found.map(entry -> List.of(entry.second(), entry.first()));
    }
}
