package dev.funjvm.iter.contract;

import static dev.funjvm.iter.contract.Case.Trait.CONCURRENT;
import static dev.funjvm.iter.contract.Case.Trait.HIDES_SOURCE;
import static dev.funjvm.iter.contract.Case.Trait.HOLDS_ELEMENTS;
import static dev.funjvm.iter.contract.Case.Trait.MEMOIZES;
import static dev.funjvm.iter.contract.Case.Trait.ONE_SHOT;
import static dev.funjvm.iter.contract.Case.Trait.RECOVERS;

import dev.funjvm.iter.Seq;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;

/** The operators that decide when, where and how often the source runs. */
final class LifecycleCases {
    private LifecycleCases() {}

    static List<Case> all() {
        return List.of(
                unchanged("defer", in -> {
                            Seq<String> source = in.get();
                            return Seq.defer(() -> source);
                        })
                        .which(HIDES_SOURCE),
                unchanged("memoize", in -> in.get().memoize()).which(MEMOIZES, HIDES_SOURCE, HOLDS_ELEMENTS),
                unchanged("singleUse", in -> in.get().singleUse()).which(ONE_SHOT),
                unchanged(
                                "fromStream of toStream",
                                in -> Seq.fromStream(in.get().toStream()))
                        .which(ONE_SHOT, HIDES_SOURCE),
                unchanged("mapConcurrent", in -> in.get().mapConcurrent(3, s -> s))
                        .drawing(3, 4, 5, 6, 6, 6)
                        .which(CONCURRENT),
                unchanged(
                        "mapConcurrent on the caller's thread", in -> in.get().mapConcurrent(3, Runnable::run, s -> s)),
                Case.of("mapConcurrentUnordered", in -> in.get().mapConcurrentUnordered(2, s -> 0))
                        .gives("[0, 0, 0, 0, 0, 0]")
                        .drawing(2, 3, 4, 5, 6, 6)
                        .which(CONCURRENT),
                unchanged("onStart", in -> in.get().onStart(() -> {})),
                unchanged("onFinish", in -> in.get().onFinish(() -> {})),
                unchanged("setUpOnce", in -> in.get().setUpOnce(() -> {})),
                unchanged("withLock", in -> in.get().withLock(new ReentrantLock())),
                unchanged("recover", in -> in.get().recover(failure -> List.of("z")))
                        .which(RECOVERS),
                Case.of(
                                "recover from one type",
                                in -> in.get()
                                        .map(String::strip)
                                        .recover(
                                                NullPointerException.class,
                                                failure -> in.get().take(2)))
                        .gives("[a, b, b, a, b]")
                        .drawing(1, 2, 3, 5, 6)
                        .inAll(6),
                unchanged("prefetch", in -> in.get().prefetch(2))
                        .drawing(3, 4, 5, 6, 6, 6)
                        .which(CONCURRENT));
    }

    private static Case unchanged(String name, Function<Sources, Seq<?>> pipeline) {
        return Case.of(name, pipeline).gives("[a, b, b, null, c, a]").drawing(1, 2, 3, 4, 5, 6);
    }
}
