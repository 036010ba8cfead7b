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
                        .drawing(1, 4));
    }
}
