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
                        .drawing(4, 5, 6));
    }
}
