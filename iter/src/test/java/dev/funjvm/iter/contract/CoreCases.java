package dev.funjvm.iter.contract;

import java.util.Arrays;
import java.util.List;

/** The operators that the kernel was built around, alone and nested in each other. */
final class CoreCases {
    private CoreCases() {}

    static List<Case> all() {
        return List.of(
                Case.of("map", in -> in.get().map(s -> s + "!"))
                        .gives("[a!, b!, b!, null!, c!, a!]")
                        .drawing(1, 2, 3, 4, 5, 6),
                Case.of("filter", in -> in.get().filter(s -> !"a".equals(s)))
                        .gives("[b, b, null, c]")
                        .drawing(2, 3, 4, 5),
                Case.of("peek", in -> in.get().peek(s -> {}))
                        .gives("[a, b, b, null, c, a]")
                        .drawing(1, 2, 3, 4, 5, 6),
                Case.of("take", in -> in.get().take(4))
                        .gives("[a, b, b, null]")
                        .drawing(1, 2, 3, 4)
                        .inAll(4),
                Case.of("take more than there is", in -> in.get().take(Long.MAX_VALUE))
                        .gives("[a, b, b, null, c, a]")
                        .drawing(1, 2, 3, 4, 5, 6),
                Case.of("take none", in -> in.get().take(0)).gives("[]").inAll(0),
                Case.of("chunk", in -> in.get().chunk(4))
                        .gives("[[a, b, b, null], [c, a]]")
                        .drawing(4, 6),
                Case.of(
                                "flatMap to lists",
                                in -> in.get().flatMap(s -> "b".equals(s) ? List.of() : Arrays.asList(s, s)))
                        .gives("[a, a, null, null, c, c, a, a]")
                        .drawing(1, 1, 4, 4, 5, 5, 6, 6),
                Case.of("flatMap to sequences", in -> in.first(2).flatMap(s -> in.first(2)))
                        .gives("[a, b, a, b]")
                        .drawing(2, 3, 5, 6)
                        .inAll(6),
                Case.of("concat", in -> in.first(2).concat(in.get()))
                        .gives("[a, b, a, b, b, null, c, a]")
                        .drawing(1, 2, 3, 4, 5, 6, 7, 8)
                        .inAll(8),
                Case.of("zip with a shorter one", in -> in.get().zip(in.first(2), (x, y) -> x + y))
                        .gives("[aa, bb]")
                        .drawing(2, 4)
                        .inAll(5),
                Case.of("zip with a longer one", in -> in.get().take(2).zip(in.get(), (x, y) -> x + y))
                        .gives("[aa, bb]")
                        .drawing(2, 4)
                        .inAll(4),
                Case.of(
                                "chunk after concat after chunk",
                                in -> in.get()
                                        .chunk(4)
                                        .concat(in.get().take(1).chunk(3))
                                        .chunk(2))
                        .gives("[[[a, b, b, null], [c, a]], [[a]]]")
                        .drawing(6, 7)
                        .inAll(7),
                Case.of(
                                "zip with a flatMap of chunks",
                                in -> in.get()
                                        .take(3)
                                        .zip(
                                                in.get()
                                                        .flatMap(s ->
                                                                in.get().take(3).chunk(2)),
                                                (x, y) -> x + y))
                        .gives("[a[a, b], b[b], b[a, b]]")
                        .drawing(4, 6, 10)
                        .inAll(10));
    }
}
