package dev.funjvm.iter.contract;

import static dev.funjvm.iter.contract.Case.Trait.HOLDS_ELEMENTS;

import dev.funjvm.iter.Seq;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The operators that gather or rearrange elements. */
final class GroupingCases {
    private GroupingCases() {}

    static List<Case> all() {
        return List.of(
                Case.of("window", in -> in.get().window(5))
                        .gives("[[a, b, b, null, c], [b, b, null, c, a]]")
                        .drawing(5, 6),
                Case.of("window with gaps", in -> in.get().window(2, 3))
                        .gives("[[a, b], [null, c]]")
                        .drawing(2, 5),
                Case.of("windowPartial", in -> in.get().windowPartial(5, 2))
                        .gives("[[a, b, b, null, c], [b, null, c, a], [c, a]]")
                        .drawing(5, 6, 6),
                Case.of(
                                "windowPartial of the largest size",
                                in -> in.get().windowPartial(Integer.MAX_VALUE, Integer.MAX_VALUE))
                        .gives("[[a, b, b, null, c, a]]")
                        .drawing(6)
                        .which(HOLDS_ELEMENTS),
                Case.of("sorted", in -> in.get().sorted(Comparator.nullsFirst(Comparator.naturalOrder())))
                        .gives("[null, a, a, b, b, c]")
                        .drawing(6, 6, 6, 6, 6, 6)
                        .which(HOLDS_ELEMENTS),
                Case.of("sortedBy is stable", in -> in.get().sortedBy(Objects::isNull))
                        .gives("[a, b, b, c, a, null]")
                        .drawing(6, 6, 6, 6, 6, 6)
                        .which(HOLDS_ELEMENTS),
                Case.of("reversed", in -> in.get().reversed())
                        .gives("[a, c, null, b, b, a]")
                        .drawing(6, 6, 6, 6, 6, 6)
                        .which(HOLDS_ELEMENTS),
                Case.of("shuffled", in -> in.get().shuffled().filter("b"::equals))
                        .gives("[b, b]")
                        .drawing(6, 6)
                        .which(HOLDS_ELEMENTS),
                Case.of("split", in -> in.get().split(s -> s != null && !s.equals("b")))
                        .gives("[[], [b, b, null], [], []]")
                        .onEmpty("[[]]")
                        .drawing(1, 5, 6, 6),
                Case.of("splitAfter", in -> in.get().splitAfter(s -> s != null && !s.equals("b")))
                        .gives("[[a], [b, b, null, c], [a]]")
                        .drawing(1, 5, 6),
                Case.of("splitBefore", in -> in.get().splitBefore(s -> s != null && !s.equals("b")))
                        .gives("[[a, b, b, null], [c], [a]]")
                        .drawing(5, 6, 6),
                Case.of("runs", in -> in.get().runs())
                        .gives("[[a], [b, b], [null], [c], [a]]")
                        .drawing(2, 4, 5, 6, 6),
                Case.of("runsBy", in -> in.get().runsBy(Objects::isNull))
                        .gives("[[a, b, b], [null], [c, a]]")
                        .drawing(4, 5, 6)
                        .which(HOLDS_ELEMENTS),
                Case.of("zipWithNext", in -> Seq.from(in.get().zipWithNext()))
                        .gives("[(a, b), (b, b), (b, null), (null, c), (c, a)]")
                        .drawing(2, 3, 4, 5, 6),
                Case.of("combinations", in -> in.get().take(4).combinations(3))
                        .gives("[[a, b, b], [a, b, null], [a, b, null], [b, b, null]]")
                        .which(HOLDS_ELEMENTS)
                        .drawing(4, 4, 4, 4)
                        .inAll(4),
                Case.of("permutations", in -> in.get().slice(2, 4).permutations())
                        .gives("[[b, null], [null, b]]")
                        .onEmpty("[[]]")
                        .which(HOLDS_ELEMENTS)
                        .drawing(4, 4)
                        .inAll(4),
                Case.of("top", in -> in.get().top(2, Comparator.nullsFirst(Comparator.reverseOrder())))
                        .gives("[a, a]")
                        .drawing(6, 6),
                Case.of("samples", in -> in.get().samples(2).map(s -> 0))
                        .gives("[0, 0]")
                        .drawing(6, 6)
                        .which(HOLDS_ELEMENTS));
    }
}
