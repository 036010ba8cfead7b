package dev.funjvm.iter.contract;

import static dev.funjvm.iter.contract.Case.Trait.HOLDS_ELEMENTS;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import java.util.List;
import java.util.Objects;

/** The operators that change or select elements one by one. */
final class TransformingCases {
    private TransformingCases() {}

    static List<Case> all() {
        return List.of(
                Case.of("mapIndexed", in -> in.get().mapIndexed((i, s) -> s + i))
                        .gives("[a0, b1, b2, null3, c4, a5]")
                        .drawing(1, 2, 3, 4, 5, 6),
                Case.of("indexed", in -> Seq.from(in.get().indexed()))
                        .gives("[(0, a), (1, b), (2, b), (3, null), (4, c), (5, a)]")
                        .drawing(1, 2, 3, 4, 5, 6),
                Case.of("flatMapIndexed", in -> in.get().flatMapIndexed((i, s) -> Seq.repeat(s, i % 3)))
                        .gives("[b, b, b, c, a, a]")
                        .drawing(2, 3, 3, 5, 6, 6),
                Case.of("scan", in -> in.get().scan(">", (text, s) -> text.charAt(text.length() - 1) + s))
                        .gives("[>, >a, ab, bb, bnull, lc, ca]")
                        .onEmpty("[>]")
                        .drawing(0, 1, 2, 3, 4, 5, 6),
                Case.of("filterIndexed", in -> in.get().filterIndexed((i, s) -> i == 1 || s == null))
                        .gives("[b, null]")
                        .drawing(2, 4),
                Case.of("filterMap", in -> in.get().filterMap(Option::ofNullable))
                        .gives("[a, b, b, c, a]")
                        .drawing(1, 2, 3, 5, 6),
                Case.of("filterIsInstance", in -> in.get().filterIsInstance(CharSequence.class))
                        .gives("[a, b, b, c, a]")
                        .drawing(1, 2, 3, 5, 6),
                Case.of("filterNotNull", in -> in.get().filterNotNull())
                        .gives("[a, b, b, c, a]")
                        .drawing(1, 2, 3, 5, 6),
                Case.of("distinct", in -> in.get().distinct())
                        .gives("[a, b, null, c]")
                        .drawing(1, 2, 4, 5)
                        .which(HOLDS_ELEMENTS),
                Case.of("distinctBy", in -> in.get().distinctBy(Objects::isNull))
                        .gives("[a, null]")
                        .drawing(1, 4),
                Case.of(
                                "mapMulti",
                                in -> in.get()
                                        .mapMulti((s, out) -> Seq.repeat(s, "b".equals(s) ? 0 : 2)
                                                .forEach(out)))
                        .gives("[a, a, null, null, c, c, a, a]")
                        .drawing(1, 1, 4, 4, 5, 5, 6, 6),
                Case.of("mapToInt", in -> in.get().mapToInt(Objects::hashCode).boxed())
                        .gives("[97, 98, 98, 0, 99, 97]")
                        .drawing(1, 2, 3, 4, 5, 6),
                Case.of("mapToLong", in -> in.get().mapToLong(Objects::hashCode).boxed())
                        .gives("[97, 98, 98, 0, 99, 97]")
                        .drawing(1, 2, 3, 4, 5, 6),
                Case.of(
                                "mapToDouble",
                                in -> in.get()
                                        .mapToDouble(s -> s == null ? -0.5 : 1)
                                        .boxed())
                        .gives("[1.0, 1.0, 1.0, -0.5, 1.0, 1.0]")
                        .drawing(1, 2, 3, 4, 5, 6),
                Case.of("runningReduce", in -> in.get().runningReduce((text, s) -> text + s))
                        .gives("[a, ab, abb, abbnull, abbnullc, abbnullca]")
                        .drawing(1, 2, 3, 4, 5, 6),
                Case.of(
                                "mapCatching",
                                in -> in.get().mapCatching(String::length).map(result -> result.orElse(0)))
                        .gives("[1, 1, 1, 0, 1, 1]")
                        .drawing(1, 2, 3, 4, 5, 6),
                Case.of("distinctAdjacent", in -> in.get().distinctAdjacent())
                        .gives("[a, b, null, c, a]")
                        .drawing(1, 2, 4, 5, 6),
                Case.of("distinctAdjacentBy", in -> in.get().distinctAdjacentBy(s -> s == null ? 1 : null))
                        .gives("[a, null, c]")
                        .drawing(1, 4, 5),
                Case.of("duplicates", in -> in.get().duplicates())
                        .gives("[b, a]")
                        .drawing(3, 6)
                        .which(HOLDS_ELEMENTS),
                Case.of("duplicatesBy", in -> in.get().duplicatesBy(Objects::isNull))
                        .gives("[b]")
                        .drawing(2),
                Case.of("mapToPairs", in -> Seq.from(in.get().mapToPairs(s -> s, Objects::isNull)))
                        .gives("[(a, false), (b, false), (b, false), (null, true), (c, false), (a, false)]")
                        .drawing(1, 2, 3, 4, 5, 6),
                Case.of("uniques", in -> in.get().uniques())
                        .gives("[null, c]")
                        .drawing(6, 6)
                        .which(HOLDS_ELEMENTS),
                Case.of("uniquesBy", in -> in.get().uniquesBy(Objects::isNull))
                        .gives("[null]")
                        .drawing(6));
    }
}
