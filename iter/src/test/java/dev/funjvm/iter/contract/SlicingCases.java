package dev.funjvm.iter.contract;

import java.util.List;
import java.util.Objects;

/** The operators that keep a stretch of the elements. */
final class SlicingCases {
    private SlicingCases() {}

    static List<Case> all() {
        return List.of(
                Case.of("takeWhile", in -> in.get().takeWhile(Objects::nonNull))
                        .gives("[a, b, b]")
                        .drawing(1, 2, 3)
                        .inAll(4),
                Case.of("takeWhileInclusive", in -> in.get().takeWhileInclusive(Objects::nonNull))
                        .gives("[a, b, b, null]")
                        .drawing(1, 2, 3, 4)
                        .inAll(4),
                Case.of("drop", in -> in.get().drop(3)).gives("[null, c, a]").drawing(4, 5, 6),
                Case.of("drop more than there is", in -> in.get().drop(Long.MAX_VALUE))
                        .gives("[]"),
                Case.of("dropWhile", in -> in.get().dropWhile(Objects::nonNull))
                        .gives("[null, c, a]")
                        .drawing(4, 5, 6),
                Case.of("takeLast", in -> in.get().takeLast(5))
                        .gives("[b, b, null, c, a]")
                        .drawing(6, 6, 6, 6, 6),
                Case.of("takeLast none", in -> in.get().takeLast(0)).gives("[]").inAll(0),
                Case.of("dropLast", in -> in.get().dropLast(2))
                        .gives("[a, b, b, null]")
                        .drawing(3, 4, 5, 6),
                Case.of("dropLastWhile", in -> in.get().dropLastWhile(s -> s != null && s.length() == 1))
                        .gives("[a, b, b, null]")
                        .drawing(4, 4, 4, 4),
                Case.of("slice", in -> in.get().slice(2, 4))
                        .gives("[b, null]")
                        .drawing(3, 4)
                        .inAll(4),
                Case.of("slice past the end", in -> in.get().slice(4, 1000))
                        .gives("[c, a]")
                        .drawing(5, 6),
                Case.of("everyNth", in -> in.get().everyNth(3))
                        .gives("[a, null]")
                        .drawing(1, 4),
                Case.of("removePrefix", in -> in.get().removePrefix(Sources.ELEMENTS.subList(0, 4)))
                        .gives("[c, a]")
                        .drawing(5, 6),
                Case.of("removePrefix that differs", in -> in.get().removePrefix(List.of("a", "b", "c")))
                        .gives("[a, b, b, null, c, a]")
                        .drawing(3, 3, 3, 4, 5, 6),
                Case.of("removePrefix that is too long", in -> in.get().take(2).removePrefix(List.of("a", "b", "b")))
                        .gives("[a, b]")
                        .drawing(2, 2)
                        .inAll(2),
                Case.of("trimPrefix", in -> in.get().drop(1).trimPrefix(List.of("b")))
                        .gives("[null, c, a]")
                        .drawing(4, 5, 6),
                Case.of("trimPrefix that differs", in -> in.get().trimPrefix(List.of("a", "b", "c")))
                        .gives("[a, b, b, null, c, a]")
                        .drawing(3, 3, 3, 4, 5, 6),
                Case.of("trimPrefix that is too long", in -> in.get().take(2).trimPrefix(List.of("a", "b", "b")))
                        .gives("[a, b]")
                        .drawing(2, 2)
                        .inAll(2),
                Case.of("trimSuffix", in -> in.get().trimSuffix(Sources.ELEMENTS.subList(3, 6)))
                        .gives("[a, b, b]")
                        .drawing(1, 2, 3),
                Case.of("trimSuffix that is not at the end", in -> in.get().trimSuffix(List.of("b")))
                        .gives("[a, b, b, null, c, a]")
                        .drawing(1, 4, 4, 4, 5, 6),
                Case.of("trimSuffix that is cut short", in -> in.get().trimSuffix(List.of("c", "a", "b")))
                        .gives("[a, b, b, null, c, a]")
                        .drawing(1, 2, 3, 4, 6, 6),
                Case.of("removeSuffix", in -> in.get().removeSuffix(Sources.ELEMENTS.subList(3, 6)))
                        .gives("[a, b, b]")
                        .drawing(4, 5, 6),
                Case.of("removeSuffix that differs", in -> in.get().removeSuffix(List.of("b", "a")))
                        .gives("[a, b, b, null, c, a]")
                        .drawing(3, 4, 5, 6, 6, 6));
    }
}
