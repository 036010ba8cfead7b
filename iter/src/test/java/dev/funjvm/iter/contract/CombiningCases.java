package dev.funjvm.iter.contract;

import static dev.funjvm.iter.contract.Case.Trait.HOLDS_ELEMENTS;

import dev.funjvm.iter.Seq;
import java.util.Comparator;
import java.util.List;

/** The operators that add elements or read several sequences. */
final class CombiningCases {
    private CombiningCases() {}

    static List<Case> all() {
        return List.of(
                Case.of("append", in -> in.get().append(null))
                        .gives("[a, b, b, null, c, a, null]")
                        .onEmpty("[null]")
                        .drawing(1, 2, 3, 4, 5, 6, 6),
                Case.of("prepend", in -> in.get().prepend("z"))
                        .gives("[z, a, b, b, null, c, a]")
                        .onEmpty("[z]")
                        .drawing(0, 1, 2, 3, 4, 5, 6),
                Case.of("zip to pairs", in -> Seq.from(in.first(2).zip(in.get())))
                        .gives("[(a, a), (b, b)]")
                        .drawing(2, 4)
                        .inAll(4),
                Case.of("zip of three", in -> in.get().zip(in.get(), in.first(2), (x, y, z) -> x + y + z))
                        .gives("[aaa, bbb]")
                        .drawing(3, 6)
                        .inAll(8),
                Case.of("zipAll", in -> Seq.zipAll(List.of(in.get(), in.first(4).drop(2), in.get())))
                        .gives("[[a, b, a], [b, null, b]]")
                        .drawing(5, 8)
                        .inAll(9),
                Case.of("zipLongest", in -> Seq.from(in.first(1).zipLongest(in.first(4), "<", ">")))
                        .gives("[(a, a), (<, b), (<, b), (<, null)]")
                        .drawing(2, 3, 4, 5)
                        .inAll(5),
                Case.of(
                                "zipLongest with a shorter one",
                                in -> Seq.from(
                                        in.get().take(2).zipLongest(in.get().take(1), "<", ">")))
                        .gives("[(a, a), (b, >)]")
                        .drawing(2, 3)
                        .inAll(3),
                Case.of("cartesianProduct", in -> Seq.from(in.first(2).cartesianProduct(in.first(2))))
                        .gives("[(a, a), (a, b), (b, a), (b, b)]")
                        .drawing(2, 3, 5, 6)
                        .inAll(6),
                Case.of("splice", in -> in.first(3).splice(2, in.first(2)))
                        .gives("[a, b, a, b, b]")
                        .drawing(1, 2, 3, 4, 5)
                        .inAll(5),
                Case.of("splice at the start", in -> in.get().take(2).splice(0, List.of("z")))
                        .gives("[z, a, b]")
                        .onEmpty("[z]")
                        .drawing(0, 1, 2)
                        .inAll(2),
                Case.of("splice past the end", in -> in.get().splice(Long.MAX_VALUE, List.of("z")))
                        .gives("[a, b, b, null, c, a, z]")
                        .onEmpty("[z]")
                        .drawing(1, 2, 3, 4, 5, 6, 6),
                Case.of("intersperse", in -> in.first(3).intersperse(null))
                        .gives("[a, null, b, null, b]")
                        .drawing(1, 2, 2, 3, 3)
                        .inAll(3),
                Case.of("interleave", in -> in.first(2).interleave(in.get()))
                        .gives("[a, a, b, b, b, null, c, a]")
                        .drawing(1, 2, 3, 4, 5, 6, 7, 8)
                        .inAll(8),
                Case.of(
                                "mergeSorted",
                                in -> Seq.mergeSorted(List.of(in.first(3), in.first(2)), Comparator.naturalOrder()))
                        .gives("[a, a, b, b, b]")
                        .drawing(2, 3, 4, 5, 5)
                        .inAll(5),
                Case.of("cycle", in -> in.get().take(2).cycle().take(5))
                        .gives("[a, b, a, b, a]")
                        .drawing(1, 2, 3, 4, 5)
                        .inAll(5),
                Case.of("cycle of a whole source", in -> in.get().cycle().takeWhile(s -> s != null))
                        .gives("[a, b, b]")
                        .drawing(1, 2, 3)
                        .inAll(4),
                Case.of("cycle of nothing", in -> in.get().filter(s -> false).cycle())
                        .gives("[]"),
                Case.of("ifEmpty", in -> in.get().filter(s -> false).ifEmpty(in.first(2)))
                        .gives("[a, b]")
                        .drawing(7, 8)
                        .inAll(8),
                Case.of("ifEmpty with elements", in -> in.get().take(2).ifEmpty(in.get()))
                        .gives("[a, b]")
                        .drawing(1, 2)
                        .inAll(2),
                Case.of("union", in -> in.get().take(3).union(in.get()))
                        .gives("[a, b, null, c]")
                        .drawing(1, 2, 7, 8)
                        .inAll(9)
                        .which(HOLDS_ELEMENTS),
                Case.of("intersect", in -> in.get().intersect(in.get().slice(2, 4)))
                        .gives("[b, null]")
                        .which(HOLDS_ELEMENTS)
                        .drawing(6, 8)
                        .inAll(8),
                Case.of("difference", in -> in.get().difference(in.get().slice(2, 4)))
                        .gives("[a, c]")
                        .drawing(5, 9)
                        .inAll(10)
                        .which(HOLDS_ELEMENTS));
    }
}
