package dev.funjvm.iter.model;

import static dev.funjvm.iter.model.ListModel.concat;
import static dev.funjvm.iter.model.ListModel.cutBetween;
import static dev.funjvm.iter.model.ListModel.distinctBy;
import static dev.funjvm.iter.model.ListModel.fold;
import static dev.funjvm.iter.model.ListModel.keepAt;
import static dev.funjvm.iter.model.ListModel.lengthWhile;
import static dev.funjvm.iter.model.ListModel.reversed;
import static dev.funjvm.iter.model.ListModel.slice;
import static dev.funjvm.iter.model.ListModel.split;
import static dev.funjvm.iter.model.ListModel.tabulate;
import static dev.funjvm.iter.model.ListModel.windows;
import static dev.funjvm.iter.model.ListModel.withoutPrefix;
import static dev.funjvm.iter.model.Pipelines.BY_KEY;
import static dev.funjvm.iter.model.Pipelines.key;
import static dev.funjvm.iter.model.Pipelines.mix;

import dev.funjvm.iter.LongSeq;
import dev.funjvm.iter.Results;
import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The operators on one sequence, each beside its model. */
final class UnarySteps {
    private UnarySteps() {}

    static List<Supplier<Pipeline>> transforming(Pipeline p, int n) {
        return List.of(
                () -> p.like("map(" + n + ")", seq -> seq.map(x -> mix(x, n)), all -> all.map(x -> mix(x, n))),
                () -> p.then(
                        "mapIndexed()",
                        seq -> seq.mapIndexed((i, x) -> mix(i.intValue(), x)),
                        list -> tabulate(list.size(), i -> mix(i, list.get(i)))),
                () -> p.like(
                        "flatMap(lists)",
                        seq -> seq.flatMap(x -> new ArrayList<>(Collections.nCopies(key(x), x))),
                        all -> all.flatMap(x -> Collections.nCopies(key(x), x).stream())),
                () -> p.then(
                        "scan(" + n + ")",
                        seq -> seq.scan(n, Pipelines::mix),
                        list -> tabulate(list.size() + 1, i -> fold(list.subList(0, i), n, Pipelines::mix))),
                () -> p.like("peek()", seq -> seq.peek(x -> {}), all -> all),
                () -> p.like("sorted()", seq -> seq.sorted(BY_KEY), all -> all.sorted(BY_KEY)),
                () -> p.like("sortedBy()", seq -> seq.sortedBy(Pipelines::key), all -> all.sorted(BY_KEY)),
                () -> p.then("reversed()", Seq::reversed, ListModel::reversed),
                () -> p.like(
                        "mapMulti()",
                        seq -> seq.mapMulti(
                                (x, out) -> Collections.nCopies(key(x), x).forEach(out)),
                        all -> all.flatMap(x -> Collections.nCopies(key(x), x).stream())),
                () -> p.then(
                        "runningReduce()",
                        seq -> seq.runningReduce(Pipelines::mix),
                        list -> tabulate(list.size(), i -> fold(list.subList(1, i + 1), list.get(0), Pipelines::mix))),
                () -> p.then(
                        "zipWithNext()",
                        seq -> seq.zipWithNext(Pipelines::mix),
                        list -> tabulate(list.size() - 1, i -> mix(list.get(i), list.get(i + 1)))),
                () -> p.like(
                        "intersperse(" + n + ")",
                        seq -> seq.intersperse(n),
                        all -> all.flatMap(x -> Stream.of(n, x)).skip(1)),
                () -> p.then(
                        "cycle().take(" + 3 * n + ")",
                        seq -> seq.cycle().take(3L * n),
                        list -> tabulate(list.isEmpty() ? 0 : 3 * n, i -> list.get(i % list.size()))),
                () -> p.like(
                        "top(" + n + ")",
                        seq -> seq.top(n, BY_KEY),
                        all -> all.sorted(BY_KEY.reversed()).limit(n)));
    }

    static List<Supplier<Pipeline>> selecting(Pipeline p, int n) {
        Predicate<Integer> test = x -> key(x) != n;
        return List.of(
                () -> p.like("filter(" + n + ")", seq -> seq.filter(test), all -> all.filter(test)),
                () -> p.then(
                        "filterIndexed(" + n + ")",
                        seq -> seq.filterIndexed((i, x) -> i != n && test.test(x)),
                        list -> keepAt(list, i -> i != n && test.test(list.get(i)))),
                () -> p.like("filterNotNull()", Seq::filterNotNull, all -> all.filter(Objects::nonNull)),
                () -> p.like(
                        "filterMap()", seq -> seq.filterMap(Option::ofNullable), all -> all.filter(Objects::nonNull)),
                () -> p.like("distinct()", Seq::distinct, Stream::distinct),
                () -> p.then(
                        "distinctBy()",
                        seq -> seq.distinctBy(Pipelines::key),
                        list -> distinctBy(list, Pipelines::key)),
                () -> p.then(
                        "distinctAdjacent()",
                        Seq::distinctAdjacent,
                        list -> keepAt(list, i -> i == 0 || !Objects.equals(list.get(i - 1), list.get(i)))),
                () -> p.then(
                        "duplicates()",
                        Seq::duplicates,
                        list -> keepAt(list, i -> Collections.frequency(list.subList(0, i), list.get(i)) == 1)),
                () -> p.then(
                        "everyNth(" + (n + 1) + ")",
                        seq -> seq.everyNth(n + 1),
                        list -> keepAt(list, i -> i % (n + 1) == 0)));
    }

    static List<Supplier<Pipeline>> slicing(Pipeline p, int n) {
        Predicate<Integer> test = x -> key(x) != n;
        List<Integer> spoiler = n % 2 == 0 ? List.of() : List.of(n);
        List<Integer> prefix = concat(slice(p.model(), 0, n), spoiler);
        List<Integer> suffix =
                concat(spoiler, slice(p.model(), p.model().size() - n, p.model().size()));
        return List.of(
                () -> p.like("take(" + n + ")", seq -> seq.take(n), all -> all.limit(n)),
                () -> p.like("drop(" + n + ")", seq -> seq.drop(n), all -> all.skip(n)),
                () -> p.like("takeWhile(" + n + ")", seq -> seq.takeWhile(test), all -> all.takeWhile(test)),
                () -> p.like("dropWhile(" + n + ")", seq -> seq.dropWhile(test), all -> all.dropWhile(test)),
                () -> p.then(
                        "takeWhileInclusive(" + n + ")",
                        seq -> seq.takeWhileInclusive(test),
                        list -> slice(list, 0, lengthWhile(list, test) + 1)),
                () -> p.then(
                        "takeLast(" + n + ")",
                        seq -> seq.takeLast(n),
                        list -> slice(list, list.size() - n, list.size())),
                () -> p.then("dropLast(" + n + ")", seq -> seq.dropLast(n), list -> slice(list, 0, list.size() - n)),
                () -> p.then(
                        "dropLastWhile(" + n + ")",
                        seq -> seq.dropLastWhile(test),
                        list -> slice(list, 0, list.size() - lengthWhile(reversed(list), test))),
                () -> p.then(
                        "slice(" + n + ", " + 2 * n + ")", seq -> seq.slice(n, 2L * n), list -> slice(list, n, 2 * n)),
                () -> p.then(
                        "removePrefix(" + prefix + ")",
                        seq -> seq.removePrefix(prefix),
                        list -> withoutPrefix(list, prefix)),
                () -> p.then(
                        "removeSuffix(" + suffix + ")",
                        seq -> seq.removeSuffix(suffix),
                        list -> reversed(withoutPrefix(reversed(list), reversed(suffix)))));
    }

    static List<Supplier<Pipeline>> grouping(Pipeline p, int size, int step) {
        String arguments = "(" + size + ", " + step + ")";
        return List.of(
                () -> p.hashed("chunk(" + size + ")", seq -> seq.chunk(size), list -> windows(list, size, size)),
                () -> p.hashed(
                        "windowPartial" + arguments,
                        seq -> seq.windowPartial(size, step),
                        list -> windows(list, size, step)),
                () -> p.hashed(
                        "window" + arguments,
                        seq -> seq.window(size, step),
                        list -> windows(list, size, step).stream()
                                .filter(window -> window.size() == size)
                                .toList()));
    }

    static List<Supplier<Pipeline>> paired(Pipeline p, int n) {
        return List.of(
                () -> p.then(
                        "indexed().filter(" + n + ").values()",
                        seq -> seq.indexed().filter((i, x) -> i != n).values(),
                        list -> keepAt(list, i -> i != n)),
                () -> p.then(
                        "indexed().swap().mapKeys().mapValues().map()",
                        seq -> seq.indexed()
                                .swap()
                                .mapKeys(Pipelines::key)
                                .mapValues(Long::intValue)
                                .map(Pipelines::mix),
                        list -> tabulate(list.size(), i -> mix(key(list.get(i)), i))),
                () -> p.like(
                        "longs()",
                        seq -> seq.flatMap(x -> LongSeq.range(0, key(x)).mapToObj(i -> (int) i)),
                        all -> all.flatMap(x -> IntStream.range(0, key(x)).boxed())));
    }

    static List<Supplier<Pipeline>> splitting(Pipeline p, int n) {
        Predicate<Integer> separator = x -> key(x) == n;
        return List.of(
                () -> p.hashed("split(" + n + ")", seq -> seq.split(separator), list -> split(list, separator)),
                () -> p.hashed(
                        "splitAfter(" + n + ")",
                        seq -> seq.splitAfter(separator),
                        list -> cutBetween(list, (left, right) -> separator.test(left))),
                () -> p.hashed(
                        "splitBefore(" + n + ")",
                        seq -> seq.splitBefore(separator),
                        list -> cutBetween(list, (left, right) -> separator.test(right))),
                () -> p.hashed(
                        "runsBy()",
                        seq -> seq.runsBy(Pipelines::key),
                        list -> cutBetween(list, (left, right) -> key(left) != key(right))));
    }

    /** Steps that change how a sequence runs, and not what it gives. */
    static List<Supplier<Pipeline>> running(Pipeline p, int limit) {
        return List.of(
                () -> p.unchanged("mapConcurrent(" + limit + ")", seq -> seq.mapConcurrent(limit, x -> x)),
                () -> p.unchanged("prefetch(" + limit + ")", seq -> seq.prefetch(limit)),
                () -> p.unchanged(
                        "onStart().onFinish()", seq -> seq.onStart(() -> {}).onFinish(() -> {})),
                () -> p.unchanged("withLock()", seq -> Seq.defer(() -> seq.withLock(new ReentrantLock()))),
                () -> p.unchanged("mapCatching().values()", seq -> Results.values(seq.mapCatching(x -> x))),
                () -> p.then(
                        "concat(failing).recover(" + limit + ")",
                        seq -> seq.concat(Seq.failing(new IOException()))
                                .recover(IOException.class, failure -> List.of(limit)),
                        list -> concat(list, List.of(limit))));
    }
}
