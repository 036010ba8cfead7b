package dev.funjvm.iter.contract;

import dev.funjvm.iter.Seq;
import java.util.List;

/** The operators that add elements or read several sequences. */
final class CombiningCases {
    private CombiningCases() {}

    static List<Case> all() {
        return List.of(
                Case.of("append", in -> in.get().append(null))
                        .gives("[a, b, b, null, c, a, null]")
                        .drawing(1, 2, 3, 4, 5, 6, 6),
                Case.of("prepend", in -> in.get().prepend("z"))
                        .gives("[z, a, b, b, null, c, a]")
                        .drawing(0, 1, 2, 3, 4, 5, 6),
                Case.of("zip to pairs", in -> Seq.from(in.get().take(2).zip(in.get())))
                        .gives("[(a, a), (b, b)]")
                        .drawing(2, 4)
                        .inAll(4));
    }
}
