package dev.funjvm.iter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.concurrent.MapConcurrentOp;
import dev.funjvm.iter.internal.kernel.Checks;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.ChunkOp;
import dev.funjvm.iter.internal.operator.ConcatStage;
import dev.funjvm.iter.internal.operator.DistinctOp;
import dev.funjvm.iter.internal.operator.DropOp;
import dev.funjvm.iter.internal.operator.DropWhile;
import dev.funjvm.iter.internal.operator.FilterOp;
import dev.funjvm.iter.internal.operator.FlatMapOp;
import dev.funjvm.iter.internal.operator.MapIndexedOp;
import dev.funjvm.iter.internal.operator.MapOp;
import dev.funjvm.iter.internal.operator.Memo;
import dev.funjvm.iter.internal.operator.PeekOp;
import dev.funjvm.iter.internal.operator.Reorder;
import dev.funjvm.iter.internal.operator.ScanOp;
import dev.funjvm.iter.internal.operator.SingleUse;
import dev.funjvm.iter.internal.operator.TakeOp;
import dev.funjvm.iter.internal.operator.TakeWhileOp;
import dev.funjvm.iter.internal.operator.Window;
import dev.funjvm.iter.internal.operator.ZipOp;
import dev.funjvm.iter.internal.source.ArraySource;
import dev.funjvm.iter.internal.source.DeferSource;
import dev.funjvm.iter.internal.source.IterateSource;
import dev.funjvm.iter.internal.source.OneShot;
import dev.funjvm.iter.internal.source.ProduceSource;
import dev.funjvm.iter.internal.source.StreamSource;
import dev.funjvm.iter.internal.source.UsingSource;
import dev.funjvm.iter.internal.terminal.Collect;
import dev.funjvm.iter.internal.terminal.Count;
import dev.funjvm.iter.internal.terminal.Extremes;
import dev.funjvm.iter.internal.terminal.First;
import dev.funjvm.iter.internal.terminal.Fold;
import dev.funjvm.iter.internal.terminal.ForEach;
import dev.funjvm.iter.internal.terminal.ForEachWhile;
import dev.funjvm.iter.internal.terminal.GroupBy;
import dev.funjvm.iter.internal.terminal.Reduce;
import dev.funjvm.iter.internal.terminal.SeqSpliterator;
import dev.funjvm.iter.internal.terminal.SumLong;
import dev.funjvm.iter.internal.terminal.ToList;
import dev.funjvm.iter.internal.terminal.ToMap;
import dev.funjvm.iter.internal.text.LinesSource;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.ThrowingConsumer;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.effect.Threads;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A lazy sequence that can be run any number of times and closes what it opens. Operators describe a pipeline;
 * terminals run it. The {@linkplain dev.funjvm.iter package} states the contract.
 *
 * @param <T> the type of the elements, which may be null
 */
public final class Seq<T extends @Nullable Object> implements Iterable<T> {
    final Stage<T> stage;

    Seq(Stage<T> stage) {
        this.stage = stage;
    }

    // region Sources

    /**
     * Returns a sequence of the given elements.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).toList(); // => [1, 2, 3]
     * }</pre>
     */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <T extends @Nullable Object> Seq<T> of(T... elements) {
        return new Seq<>(
                new ArraySource<T>(requireNonNull(elements, "elements is null").clone()));
    }

    /**
     * Returns a sequence without elements.
     *
     * <pre>{@code
     * Seq.empty().toList(); // => []
     * }</pre>
     */
    public static <T extends @Nullable Object> Seq<T> empty() {
        return Seq.<T>from(Collections.<T>emptyList());
    }

    /**
     * Returns a sequence that reads {@code elements} afresh on each run. An iterator that is {@link AutoCloseable} is
     * closed with the run.
     *
     * <pre>{@code
     * Seq.from(List.of("a", "b")).count(); // => 2
     * }</pre>
     */
    public static <T extends @Nullable Object> Seq<T> from(Iterable<? extends T> elements) {
        return new Seq<>(Facades.<T>stage(elements, "elements"));
    }

    /**
     * Returns a sequence of the value of {@code option}, or an empty one.
     *
     * <pre>{@code
     * Seq.fromOption(Option.some(1)).toList(); // => [1]
     * }</pre>
     */
    public static <T> Seq<T> fromOption(Option<? extends T> option) {
        return requireNonNull(option, "option is null").isSome() ? Seq.<T>of(option.orElseThrow()) : empty();
    }

    /**
     * Returns a sequence of what {@code iterator} has left. It can be run once, and then closes an iterator that is
     * {@link AutoCloseable}.
     *
     * <pre>{@code
     * Seq<Integer> rest = Seq.once(List.of(1, 2).iterator());
     * rest.toList(); // => [1, 2]
     * rest.toList(); // => throws IllegalStateException
     * }</pre>
     */
    public static <T extends @Nullable Object> Seq<T> once(Iterator<? extends T> iterator) {
        return from(new OneShot<T>(requireNonNull(iterator, "iterator is null")));
    }

    /**
     * Returns the endless sequence of {@code seed}, {@code next(seed)}, {@code next(next(seed))} and so on.
     *
     * <pre>{@code
     * Seq.iterate(1, n -> n * 2).take(5).toList(); // => [1, 2, 4, 8, 16]
     * }</pre>
     */
    public static <T extends @Nullable Object> Seq<T> iterate(T seed, Function<? super T, ? extends T> next) {
        return new Seq<>(new IterateSource<T>(seed, next));
    }

    /**
     * Returns the endless sequence of what {@code supplier} gives.
     *
     * <pre>{@code
     * Seq.generate(new AtomicInteger()::incrementAndGet).take(3).toList(); // => [1, 2, 3]
     * }</pre>
     */
    public static <T extends @Nullable Object> Seq<T> generate(Supplier<? extends T> supplier) {
        requireNonNull(supplier, "supplier is null");
        return repeat(supplier).<T>map(Supplier::get);
    }

    /**
     * Returns {@code element} again and again, without end.
     *
     * <pre>{@code
     * Seq.repeat("ab").take(2).toList(); // => [ab, ab]
     * Seq.repeat(0, 3).toList(); // => [0, 0, 0]
     * }</pre>
     */
    public static <T extends @Nullable Object> Seq<T> repeat(T element) {
        return Seq.<T>iterate(element, same -> same);
    }

    /** Like {@link #repeat(Object)}, {@code count} times. */
    public static <T extends @Nullable Object> Seq<T> repeat(T element, long count) {
        return Seq.<T>repeat(element).take(count);
    }

    /**
     * Returns the elements of an iterable that each run asks for anew, which gives a pipeline state of its own.
     *
     * <pre>{@code
     * Seq<Integer> firsts = Seq.defer(() -> Seq.of(1, 1, 2).filter(new HashSet<>()::add));
     * firsts.toList(); // => [1, 2]
     * firsts.toList(); // => [1, 2]
     * }</pre>
     */
    public static <T extends @Nullable Object> Seq<T> defer(Supplier<? extends Iterable<? extends T>> supplier) {
        requireNonNull(supplier, "supplier is null");
        return new Seq<>(new DeferSource<T>(() -> Facades.<T>stage(supplier.get(), "the supplier's result")));
    }

    /**
     * Returns the elements that a plain loop emits. The loop must return once {@code emit} answers {@code false}.
     *
     * <pre>{@code
     * Seq<Integer> fibonacci = Seq.produce(out -> {
     *     for (int a = 0, b = 1; out.emit(a); b += a, a = b - a) {}
     * });
     * fibonacci.take(7).toList(); // => [0, 1, 1, 2, 3, 5, 8]
     * }</pre>
     *
     * <p>The loop runs on the caller's thread, unless the sequence is pulled (by a cursor, a {@code for} loop or as
     * the argument of {@code zip}). Then it gets a thread of its own, which runs only while the caller waits.
     */
    public static <T extends @Nullable Object> Seq<T> produce(ThrowingConsumer<? super Emitter<T>> producer) {
        return produce(Threads.executor(), producer);
    }

    /** Like {@link #produce(ThrowingConsumer)}; when pulled, the loop occupies a thread of {@code executor}. */
    public static <T extends @Nullable Object> Seq<T> produce(
            Executor executor, ThrowingConsumer<? super Emitter<T>> producer) {
        return new Seq<>(ProduceSource.<T>of(producer, executor));
    }

    /**
     * Returns the elements read from a resource. Each run opens its own when it needs the first element, and closes it
     * however it ends.
     *
     * <pre>{@code
     * List<String> log = new ArrayList<>();
     * Seq.using(() -> "a,b", text -> List.of(text.split(",")), text -> log.add("closed")).first(); // => Some(a)
     * log; // => [closed]
     * }</pre>
     */
    public static <R extends @Nullable Object, T extends @Nullable Object> Seq<T> using(
            ThrowingSupplier<? extends R> open,
            ThrowingFunction<? super R, ? extends Iterable<? extends T>> read,
            ThrowingConsumer<? super R> close) {
        return new Seq<>(new UsingSource<R, T>(open, read, close, Facades.STAGER));
    }

    /** Like {@link #using(ThrowingSupplier, ThrowingFunction, ThrowingConsumer)}, for a resource that closes itself. */
    public static <R extends AutoCloseable, T extends @Nullable Object> Seq<T> using(
            ThrowingSupplier<? extends R> open, ThrowingFunction<? super R, ? extends Iterable<? extends T>> read) {
        return Seq.<R, T>using(open, read, AutoCloseable::close);
    }

    /**
     * Returns the lines of a text file, without their LF, CRLF or CR. The file is UTF-8, unless a byte-order mark says
     * UTF-16 or UTF-32. Each run opens and closes it.
     *
     * <pre>{@code
     * Path file = Files.writeString(Files.createTempFile("poem", ".txt"), "one\r\ntwo");
     * Seq.lines(file).toList(); // => [one, two]
     * Files.delete(file);
     * }</pre>
     *
     * <p>Holds one line at a time. A run throws {@link java.io.UncheckedIOException}, naming the file and the line, on
     * bytes that are not valid in the charset, on UTF-16 without a mark, and on a line of more than 64 Mi characters.
     */
    public static Seq<String> lines(Path file) {
        return lines(file, UTF_8);
    }

    /** Like {@link #lines(Path)}, with the charset of a file that has no byte-order mark. */
    public static Seq<String> lines(Path file, Charset charset) {
        return lines(file, charset, LinesSource.DEFAULT_MAX_LINE_LENGTH);
    }

    /** Like {@link #lines(Path, Charset)}, refusing a line of more than {@code maxLineLength} code points. */
    public static Seq<String> lines(Path file, Charset charset, int maxLineLength) {
        return new Seq<>(new LinesSource(file, charset, maxLineLength));
    }

    // region Transforming

    /**
     * Transforms each element.
     *
     * <pre>{@code
     * Seq.of("a", "bc").map(String::length).toList(); // => [1, 2]
     * }</pre>
     */
    public <R extends @Nullable Object> Seq<R> map(Function<? super T, ? extends R> mapper) {
        return new Seq<>(new MapOp<T, R>(stage, mapper));
    }

    /**
     * Transforms each element together with its position, which counts from 0.
     *
     * <pre>{@code
     * Seq.of("a", "b").mapIndexed((index, s) -> s + index).toList(); // => [a0, b1]
     * }</pre>
     */
    public <R extends @Nullable Object> Seq<R> mapIndexed(BiFunction<? super Long, ? super T, ? extends R> mapper) {
        return new Seq<>(new MapIndexedOp<T, R>(stage, mapper));
    }

    /**
     * Pairs each element with its position, which counts from 0 and comes first.
     *
     * <pre>{@code
     * Seq.of("a", "b").indexed().iterator().next(); // => (0, a)
     * }</pre>
     */
    public Seq2<Long, T> indexed() {
        return new Seq2<Long, T>(new MapIndexedOp<T, Tuple2<Long, T>>(stage, Tuple2::new));
    }

    /**
     * Replaces each element with the elements of an iterable, which are read only as far as needed.
     *
     * <pre>{@code
     * Seq.of(1, 2).flatMap(n -> List.of(n, -n)).toList(); // => [1, -1, 2, -2]
     * }</pre>
     */
    public <R extends @Nullable Object> Seq<R> flatMap(Function<? super T, ? extends Iterable<? extends R>> mapper) {
        return new Seq<>(new FlatMapOp<T, R>(stage, mapper, Facades.STAGER));
    }

    /**
     * Like {@link #flatMap}, with the position of each element.
     *
     * <pre>{@code
     * Seq.of("a", "b").flatMapIndexed((index, s) -> Seq.repeat(s, index + 1)).toList(); // => [a, b, b]
     * }</pre>
     */
    public <R extends @Nullable Object> Seq<R> flatMapIndexed(
            BiFunction<? super Long, ? super T, ? extends Iterable<? extends R>> mapper) {
        return this.<Iterable<? extends R>>mapIndexed(mapper).<R>flatMap(inner -> inner);
    }

    /**
     * Gives {@code initial}, and then the value of a {@link #fold} after each element. Follow it with
     * {@link #takeWhile} to stop early.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).scan(0, Integer::sum).toList(); // => [0, 1, 3, 6]
     * }</pre>
     */
    public <R extends @Nullable Object> Seq<R> scan(
            R initial, BiFunction<? super R, ? super T, ? extends R> accumulator) {
        return new Seq<R>(new ScanOp<T, R>(stage, initial, accumulator)).prepend(initial);
    }

    /**
     * Shows each element to {@code action} as it passes.
     *
     * <pre>{@code
     * List<Integer> seen = new ArrayList<>();
     * Seq.of(1, 2, 3).peek(seen::add).take(2).count(); // => 2
     * seen; // => [1, 2]
     * }</pre>
     */
    public Seq<T> peek(Consumer<? super T> action) {
        return new Seq<>(new PeekOp<T>(stage, action));
    }

    // region Selecting

    /**
     * Keeps the elements that pass {@code predicate}.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3, 4).filter(n -> n % 2 == 0).toList(); // => [2, 4]
     * }</pre>
     */
    public Seq<T> filter(Predicate<? super T> predicate) {
        return new Seq<>(new FilterOp<T>(stage, predicate));
    }

    /**
     * Keeps the elements that pass {@code predicate}, which also gets their position.
     *
     * <pre>{@code
     * Seq.of("a", "b", "c").filterIndexed((index, s) -> index != 1).toList(); // => [a, c]
     * }</pre>
     */
    public Seq<T> filterIndexed(BiPredicate<? super Long, ? super T> predicate) {
        requireNonNull(predicate, "predicate is null");
        return this.<Tuple2<Long, T>>mapIndexed(Tuple2::new)
                .filter(pair -> predicate.test(pair.first(), pair.second()))
                .<T>map(Tuple2::second);
    }

    /**
     * Transforms and selects in one step: keeps the value of each {@code Some} that {@code mapper} gives.
     *
     * <pre>{@code
     * Map<String, Integer> ages = Map.of("Ada", 36);
     * Seq.of("Ada", "Bob").filterMap(name -> Option.ofNullable(ages.get(name))).toList(); // => [36]
     * }</pre>
     */
    public <R> Seq<R> filterMap(Function<? super T, ? extends Option<? extends R>> mapper) {
        return this.<Option<? extends R>>map(mapper)
                .filter(option -> requireNonNull(option, "mapper returned null").isSome())
                .<R>map(Option::orElseThrow);
    }

    /**
     * Keeps the elements of a type.
     *
     * <pre>{@code
     * Seq.<Object>of(1, "a", 2.5).filterIsInstance(Number.class).toList(); // => [1, 2.5]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code type} is primitive, as no element can be
     */
    public <R> Seq<R> filterIsInstance(Class<R> type) {
        if (requireNonNull(type, "type is null").isPrimitive()) {
            throw new IllegalArgumentException("type must be a reference type, but is " + type);
        }
        return filter(type::isInstance).<R>map(type::cast);
    }

    /**
     * Leaves out the nulls.
     *
     * <pre>{@code
     * Seq.of("a", null, "b").filterNotNull().toList(); // => [a, b]
     * }</pre>
     */
    @SuppressWarnings("NullAway") // The filter is what makes the elements non-null.
    public Seq<@NonNull T> filterNotNull() {
        return filter(Objects::nonNull);
    }

    /**
     * Keeps the first of equal elements.
     *
     * <pre>{@code
     * Seq.of(2, 1, 2, 3, 1).distinct().toList(); // => [2, 1, 3]
     * }</pre>
     *
     * <p>Holds each distinct element.
     */
    public Seq<T> distinct() {
        return distinctBy(element -> element);
    }

    /**
     * Keeps the first element with each key.
     *
     * <pre>{@code
     * Seq.of("a", "bc", "d").distinctBy(String::length).toList(); // => [a, bc]
     * }</pre>
     *
     * <p>Holds each distinct key.
     */
    public Seq<T> distinctBy(Function<? super T, ? extends @Nullable Object> key) {
        return new Seq<>(new DistinctOp<T>(stage, key));
    }

    // region Slicing

    /**
     * Keeps the first {@code count} elements, and draws no more. Stream calls it {@code limit}.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).take(2).toList(); // => [1, 2]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public Seq<T> take(long count) {
        return new Seq<>(new TakeOp<T>(stage, count));
    }

    /**
     * Keeps the elements before the first that fails {@code predicate}.
     *
     * <pre>{@code
     * Seq.of(1, 2, 5, 1).takeWhile(n -> n < 3).toList(); // => [1, 2]
     * }</pre>
     */
    public Seq<T> takeWhile(Predicate<? super T> predicate) {
        return new Seq<>(new TakeWhileOp<T>(stage, predicate));
    }

    /**
     * Like {@link #takeWhile}, and keeps the element that fails as well.
     *
     * <pre>{@code
     * Seq.of(1, 2, 5, 1).takeWhileInclusive(n -> n < 3).toList(); // => [1, 2, 5]
     * }</pre>
     */
    public Seq<T> takeWhileInclusive(Predicate<? super T> predicate) {
        return new Seq<>(TakeWhileOp.<T>inclusive(stage, predicate));
    }

    /**
     * Leaves out the first {@code count} elements. Stream calls it {@code skip}.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).drop(2).toList(); // => [3]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public Seq<T> drop(long count) {
        return new Seq<>(new DropOp<T>(stage, count));
    }

    /**
     * Leaves out the elements before the first that fails {@code predicate}.
     *
     * <pre>{@code
     * Seq.of(1, 2, 5, 1).dropWhile(n -> n < 3).toList(); // => [5, 1]
     * }</pre>
     */
    public Seq<T> dropWhile(Predicate<? super T> predicate) {
        return new Seq<>(DropWhile.<T>of(stage, predicate));
    }

    // region Grouping

    /**
     * Splits the elements into lists of {@code size}; the last one may be shorter.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3, 4, 5).chunk(2).toList(); // => [[1, 2], [3, 4], [5]]
     * }</pre>
     *
     * <p>Holds one chunk at a time.
     *
     * @throws IllegalArgumentException if {@code size} is less than 1
     */
    public Seq<List<T>> chunk(int size) {
        return new Seq<>(new ChunkOp<T>(stage, size));
    }

    /**
     * Gives each list of {@code size} neighbours, starting a new one every {@code step} elements. All are full;
     * {@link #windowPartial} keeps the shorter ones at the end.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3, 4, 5, 6).window(3, 2).toList(); // => [[1, 2, 3], [3, 4, 5]]
     * }</pre>
     *
     * <p>Holds one window at a time.
     *
     * @throws IllegalArgumentException if {@code size} or {@code step} is less than 1
     */
    public Seq<List<T>> window(int size, int step) {
        return new Seq<>(Window.<T>full(stage, size, step));
    }

    /** Like {@link #window(int, int)}, with a step of 1. */
    public Seq<List<T>> window(int size) {
        return window(size, 1);
    }

    /**
     * Like {@link #window(int, int)}, and also gives the windows that the end cuts short.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3, 4).windowPartial(3, 1).toList(); // => [[1, 2, 3], [2, 3, 4], [3, 4], [4]]
     * }</pre>
     *
     * <p>Holds one window at a time.
     */
    public Seq<List<T>> windowPartial(int size, int step) {
        return new Seq<>(Window.<T>partial(stage, size, step));
    }

    // region Ordering

    /**
     * Sorts the elements, keeping equal ones in their order.
     *
     * <pre>{@code
     * Seq.of(2, 3, 1).sorted(Comparator.reverseOrder()).toList(); // => [3, 2, 1]
     * Seq.of(2, 3, 1).sorted().toList(); // => [1, 2, 3]
     * }</pre>
     *
     * <p>Holds all elements.
     */
    public Seq<T> sorted(Comparator<? super T> comparator) {
        return new Seq<>(Reorder.<T>sorted(stage, comparator));
    }

    /** Like {@link #sorted(Comparator)}, in natural order. The elements must be {@link Comparable}. */
    public Seq<T> sorted() {
        return sorted(Reorder.<T>naturalOrder());
    }

    /**
     * Sorts the elements by a key, keeping those with equal keys in their order.
     *
     * <pre>{@code
     * Seq.of("bc", "d", "a").sortedBy(String::length).toList(); // => [d, a, bc]
     * }</pre>
     *
     * <p>Holds all elements.
     */
    public <K extends Comparable<? super K>> Seq<T> sortedBy(Function<? super T, ? extends K> key) {
        return sorted(Comparator.<T, K>comparing(requireNonNull(key, "key is null")));
    }

    /**
     * Gives the elements from last to first.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).reversed().toList(); // => [3, 2, 1]
     * }</pre>
     *
     * <p>Holds all elements.
     */
    public Seq<T> reversed() {
        return new Seq<>(Reorder.<T>reversed(stage));
    }

    /**
     * Gives the elements in a random order, a new one in each run.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).shuffled().sorted().toList(); // => [1, 2, 3]
     * }</pre>
     *
     * <p>Holds all elements.
     */
    public Seq<T> shuffled() {
        return new Seq<>(Reorder.<T>shuffled(stage, ThreadLocalRandom::current));
    }

    /** Like {@link #shuffled()}, drawing on {@code random}, which all runs share. */
    public Seq<T> shuffled(RandomGenerator random) {
        requireNonNull(random, "random is null");
        return new Seq<>(Reorder.<T>shuffled(stage, () -> random));
    }

    // region Combining

    /**
     * Goes on with {@code other} after the last element. Chains of any length are safe.
     *
     * <pre>{@code
     * Seq.of(1, 2).concat(List.of(3)).toList(); // => [1, 2, 3]
     * }</pre>
     */
    public Seq<T> concat(Iterable<? extends T> other) {
        return new Seq<>(new ConcatStage<T>(stage, Facades.<T>stage(other, "other")));
    }

    /**
     * Adds an element at the end. For several, see {@link #concat}.
     *
     * <pre>{@code
     * Seq.of(1, 2).append(3).toList(); // => [1, 2, 3]
     * }</pre>
     */
    public Seq<T> append(T element) {
        return concat(Collections.<T>singletonList(element));
    }

    /**
     * Adds an element at the start.
     *
     * <pre>{@code
     * Seq.of(1, 2).prepend(0).toList(); // => [0, 1, 2]
     * }</pre>
     */
    public Seq<T> prepend(T element) {
        return Seq.<T>from(Collections.<T>singletonList(element)).concat(this);
    }

    /**
     * Combines the elements at the same position, until either side ends.
     *
     * <pre>{@code
     * Seq.of("a", "b", "c").zip(List.of(1, 2), String::repeat).toList(); // => [a, bb]
     * }</pre>
     */
    public <U extends @Nullable Object, R extends @Nullable Object> Seq<R> zip(
            Iterable<? extends U> other, BiFunction<? super T, ? super U, ? extends R> combiner) {
        return new Seq<>(new ZipOp<T, U, R>(stage, Facades.<U>stage(other, "other"), combiner));
    }

    /** Like {@link #zip(Iterable, BiFunction)}, giving the pairs themselves. */
    public <U extends @Nullable Object> Seq2<T, U> zip(Iterable<? extends U> other) {
        return new Seq2<T, U>(this.<U, Tuple2<T, U>>zip(other, Tuple2::new).stage);
    }

    // region Lifecycle

    /**
     * Remembers the elements, so that all runs share one pass over the source. Each is drawn when some run first needs
     * it. Runs may be on several threads, and a failure of the source reaches every run that gets as far.
     *
     * <pre>{@code
     * Seq<Integer> numbers = Seq.once(List.of(1, 2, 3).iterator()).memoize();
     * numbers.take(2).toList(); // => [1, 2]
     * numbers.toList(); // => [1, 2, 3]
     * }</pre>
     *
     * <p>Holds every element drawn. The source is pulled, and stays open between runs until it ends, fails, or the
     * memoized sequence is garbage collected.
     */
    public Seq<T> memoize() {
        return Seq.<T>from(new Memo<T>(stage));
    }

    /**
     * Allows one run, and makes a second throw {@link IllegalStateException}.
     *
     * <pre>{@code
     * Seq<Integer> numbers = Seq.of(1, 2).singleUse();
     * numbers.count(); // => 2
     * numbers.count(); // => throws IllegalStateException
     * }</pre>
     */
    public Seq<T> singleUse() {
        return new Seq<>(SingleUse.<T>of(stage));
    }

    // region Concurrency

    /**
     * Transforms up to {@code limit} elements at once, each on a thread of its own, and keeps their order.
     *
     * <pre>{@code
     * Seq.iterate(1, n -> n + 1).mapConcurrent(4, n -> n * n).take(3).toList(); // => [1, 4, 9]
     * }</pre>
     *
     * <p>Holds at most {@code limit} elements, running or waiting for their turn. The rest of the pipeline stays on the
     * caller's thread, which passes results on between draws. The first failure or an early stop interrupts the calls
     * that are running, and waits for them. A failure is thrown even if its result was not needed.
     *
     * @throws IllegalArgumentException if {@code limit} is less than 1
     */
    public <R extends @Nullable Object> Seq<R> mapConcurrent(
            int limit, ThrowingFunction<? super T, ? extends R> mapper) {
        return this.<R>mapConcurrent(limit, Threads.executor(), mapper);
    }

    /** Like {@link #mapConcurrent(int, ThrowingFunction)}, on the threads of {@code executor}. */
    public <R extends @Nullable Object> Seq<R> mapConcurrent(
            int limit, Executor executor, ThrowingFunction<? super T, ? extends R> mapper) {
        return new Seq<>(new MapConcurrentOp<T, R>(stage, limit, executor, mapper, /* ordered= */ true));
    }

    /**
     * Like {@link #mapConcurrent}, but gives the results as they are finished, so that a slow call holds up no other.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).mapConcurrentUnordered(2, n -> n * n).sorted().toList(); // => [1, 4, 9]
     * }</pre>
     */
    public <R extends @Nullable Object> Seq<R> mapConcurrentUnordered(
            int limit, ThrowingFunction<? super T, ? extends R> mapper) {
        return this.<R>mapConcurrentUnordered(limit, Threads.executor(), mapper);
    }

    /** Like {@link #mapConcurrentUnordered(int, ThrowingFunction)}, on the threads of {@code executor}. */
    public <R extends @Nullable Object> Seq<R> mapConcurrentUnordered(
            int limit, Executor executor, ThrowingFunction<? super T, ? extends R> mapper) {
        return new Seq<>(new MapConcurrentOp<T, R>(stage, limit, executor, mapper, /* ordered= */ false));
    }

    // region Collecting

    /**
     * Returns the elements as an unmodifiable list.
     *
     * <pre>{@code
     * Seq.of("a", null).toList(); // => [a, null]
     * }</pre>
     */
    public List<T> toList() {
        return new ToList<T>().run(stage);
    }

    /**
     * Returns the distinct elements as an unmodifiable set, in order of first appearance.
     *
     * <pre>{@code
     * Seq.of(2, 1, 2).toSet(); // => [2, 1]
     * }</pre>
     */
    public Set<T> toSet() {
        return Collections.unmodifiableSet(into(new LinkedHashSet<T>()));
    }

    /**
     * Returns an unmodifiable map with an entry for each element, in order of first appearance.
     *
     * <pre>{@code
     * Seq.of("a", "bc").toMap(s -> s, String::length); // => {a=1, bc=2}
     * Seq.of("a", "bc", "d").toMap(String::length, s -> s, String::concat); // => {1=ad, 2=bc}
     * }</pre>
     *
     * @throws IllegalStateException if a key comes twice
     */
    public <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> toMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
        return ToMap.<T, K, V>linked(stage, key, value, null);
    }

    /** Like {@link #toMap(Function, Function)}; {@code merge} combines the earlier and the later value of a key. */
    public <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> toMap(
            Function<? super T, ? extends K> key,
            Function<? super T, ? extends V> value,
            BiFunction<? super V, ? super V, ? extends V> merge) {
        return ToMap.<T, K, V>linked(stage, key, value, requireNonNull(merge, "merge is null"));
    }

    /**
     * Returns an unmodifiable map with an entry for each element, sorted by key.
     *
     * <pre>{@code
     * Seq.of("bc", "a").toSortedMap(s -> s, String::length); // => {a=1, bc=2}
     * }</pre>
     *
     * @throws IllegalStateException if a key comes twice
     */
    public <K extends Comparable<? super K>, V extends @Nullable Object> NavigableMap<K, V> toSortedMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
        return this.<K, V>toSortedMap(Comparator.<K>naturalOrder(), key, value);
    }

    /** Like {@link #toSortedMap(Function, Function)}, in the order of {@code comparator}. */
    public <K extends @Nullable Object, V extends @Nullable Object> NavigableMap<K, V> toSortedMap(
            Comparator<? super K> comparator,
            Function<? super T, ? extends K> key,
            Function<? super T, ? extends V> value) {
        return ToMap.<T, K, V>sorted(stage, key, value, comparator);
    }

    /**
     * Adds the elements to {@code target}, and returns it.
     *
     * <pre>{@code
     * Seq.of(3, 1).into(new TreeSet<>(Set.of(2))); // => [1, 2, 3]
     * }</pre>
     */
    public <C extends Collection<? super T>> C into(C target) {
        forEach(requireNonNull(target, "target is null")::add);
        return target;
    }

    /**
     * Gathers the elements with a {@link Collector} of the JDK or of any other library.
     *
     * <pre>{@code
     * Seq.of("a", "bc").collect(Collectors.averagingInt(String::length)); // => 1.5
     * }</pre>
     */
    public <R extends @Nullable Object> R collect(Collector<? super T, ?, R> collector) {
        return Collect.with(stage, requireNonNull(collector, "collector is null"));
    }

    /**
     * Returns the elements with each key, as unmodifiable lists in order of first appearance.
     *
     * <pre>{@code
     * Seq.of("a", "bc", "d").groupBy(String::length); // => {1=[a, d], 2=[bc]}
     * }</pre>
     */
    public <K extends @Nullable Object> Map<K, List<T>> groupBy(Function<? super T, ? extends K> key) {
        return new GroupBy<T, K>(key).run(stage);
    }

    /**
     * Counts the elements with each key, in order of first appearance.
     *
     * <pre>{@code
     * Seq.of("a", "bc", "d").countBy(String::length); // => {1=2, 2=1}
     * }</pre>
     */
    public <K extends @Nullable Object> Map<K, Long> countBy(Function<? super T, ? extends K> key) {
        return ToMap.<K>counts(new MapOp<T, K>(stage, requireNonNull(key, "key is null")));
    }

    /**
     * Returns the elements that pass {@code predicate}, and those that do not.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).partition(n -> n % 2 == 1); // => ([1, 3], [2])
     * }</pre>
     */
    public Tuple2<List<T>, List<T>> partition(Predicate<? super T> predicate) {
        return Collect.<T>partition(stage, predicate);
    }

    /**
     * Returns the text of the elements with {@code separator} between them.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).joinToString("-"); // => "1-2-3"
     * Seq.of(1, 2, 3).joinToString(", ", "<", ">"); // => "<1, 2, 3>"
     * }</pre>
     */
    public String joinToString(CharSequence separator) {
        return joinToString(separator, "", "");
    }

    /** Like {@link #joinToString(CharSequence)}, between {@code prefix} and {@code suffix}. */
    public String joinToString(CharSequence separator, CharSequence prefix, CharSequence suffix) {
        return Collect.<T>joined(stage, separator, prefix, suffix);
    }

    // region Reducing

    /**
     * Counts the elements by running the whole pipeline.
     *
     * <pre>{@code
     * Seq.of("a", "b").count(); // => 2
     * }</pre>
     */
    public long count() {
        return new Count<T>().run(stage);
    }

    /**
     * Returns the number of elements, if that is known without a run.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).map(n -> -n).drop(1).knownSize(); // => Some(2)
     * Seq.of(1, 2, 3).filter(n -> n > 1).knownSize(); // => None
     * }</pre>
     */
    public Option<Long> knownSize() {
        long size = stage.knownSize();
        return size == Stage.UNKNOWN ? Option.none() : Option.some(size);
    }

    /**
     * Combines the elements from the left, starting with {@code initial}.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).fold("", (text, n) -> text + n); // => "123"
     * }</pre>
     */
    public <R extends @Nullable Object> R fold(R initial, BiFunction<? super R, ? super T, ? extends R> accumulator) {
        return new Fold<T, R>(initial, accumulator).run(stage);
    }

    /**
     * Like {@link #fold}, but goes on only while the value so far passes {@code predicate}. Returns the first value
     * that does not, or else the last.
     *
     * <pre>{@code
     * Seq.iterate(1, n -> n + 1).foldWhile(0, sum -> sum < 8, Integer::sum); // => 10
     * }</pre>
     */
    public <R extends @Nullable Object> R foldWhile(
            R initial, Predicate<? super R> predicate, BiFunction<? super R, ? super T, ? extends R> accumulator) {
        return this.<R>scan(initial, accumulator).takeWhileInclusive(predicate).lastOr(initial);
    }

    /**
     * Combines the elements from the left, starting with the first, if there is one.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).reduce(Integer::sum); // => Some(6)
     * }</pre>
     *
     * @throws NullPointerException if the result is null; {@link #fold} can return it
     */
    public Option<@NonNull T> reduce(BiFunction<? super T, ? super T, ? extends T> accumulator) {
        return new Reduce<T>(accumulator).run(stage).toOption("fold");
    }

    /**
     * Adds up a number taken from each element.
     *
     * <pre>{@code
     * Seq.of("a", "bc").sumLong(String::length); // => 3
     * }</pre>
     *
     * @throws ArithmeticException if the sum overflows
     */
    public long sumLong(ToLongFunction<? super T> mapper) {
        return new SumLong<T>(mapper).run(stage);
    }

    /**
     * Adds up a {@code double} taken from each element, compensating for rounding errors.
     *
     * <pre>{@code
     * Seq.repeat(0.1, 10).sumDouble(x -> x); // => 1.0
     * }</pre>
     */
    public double sumDouble(ToDoubleFunction<? super T> mapper) {
        return collect(Collectors.<T>summingDouble(requireNonNull(mapper, "mapper is null")));
    }

    /**
     * Multiplies a number taken from each element; without elements, the product is 1.
     *
     * <pre>{@code
     * Seq.of(2, 3, 4).productLong(n -> n); // => 24
     * }</pre>
     *
     * @throws ArithmeticException if the product overflows on the way
     */
    public long productLong(ToLongFunction<? super T> mapper) {
        requireNonNull(mapper, "mapper is null");
        return fold(1L, (product, element) -> Math.multiplyExact(product, mapper.applyAsLong(element)));
    }

    /**
     * Returns the arithmetic mean of a number taken from each element, if there is one.
     *
     * <pre>{@code
     * Seq.of("a", "bc").mean(String::length); // => Some(1.5)
     * }</pre>
     */
    public Option<Double> mean(ToDoubleFunction<? super T> mapper) {
        DoubleSummaryStatistics numbers =
                collect(Collectors.<T>summarizingDouble(requireNonNull(mapper, "mapper is null")));
        return numbers.getCount() == 0 ? Option.none() : Option.some(numbers.getAverage());
    }

    /**
     * Returns the least element, if there is one; of equal ones, the first.
     *
     * <pre>{@code
     * Seq.of("b", "C", "a").min(String.CASE_INSENSITIVE_ORDER); // => Some(a)
     * Seq.of(2, 1, 3).min(); // => Some(1)
     * }</pre>
     *
     * @throws NullPointerException if that element is null
     */
    public Option<@NonNull T> min(Comparator<? super T> comparator) {
        return Extremes.<T>min(stage, comparator);
    }

    /** Like {@link #min(Comparator)}, in natural order. The elements must be {@link Comparable}. */
    public Option<@NonNull T> min() {
        return min(Reorder.<T>naturalOrder());
    }

    /**
     * Returns the first element with the least key, if there is one.
     *
     * <pre>{@code
     * Seq.of("bc", "a", "d").minBy(String::length); // => Some(a)
     * }</pre>
     *
     * @throws NullPointerException if that element or any key is null
     */
    public <K extends Comparable<? super K>> Option<@NonNull T> minBy(Function<? super T, ? extends K> key) {
        return Extremes.<T, K>firstBy(stage, key, Comparator.<K>naturalOrder());
    }

    /**
     * Returns the greatest element, if there is one; of equal ones, the first.
     *
     * <pre>{@code
     * Seq.of("b", "C", "a").max(String.CASE_INSENSITIVE_ORDER); // => Some(C)
     * Seq.of(2, 3, 1).max(); // => Some(3)
     * }</pre>
     *
     * @throws NullPointerException if that element is null
     */
    public Option<@NonNull T> max(Comparator<? super T> comparator) {
        return Extremes.<T>max(stage, comparator);
    }

    /** Like {@link #max(Comparator)}, in natural order. The elements must be {@link Comparable}. */
    public Option<@NonNull T> max() {
        return max(Reorder.<T>naturalOrder());
    }

    /**
     * Returns the first element with the greatest key, if there is one.
     *
     * <pre>{@code
     * Seq.of("a", "bc", "de").maxBy(String::length); // => Some(bc)
     * }</pre>
     *
     * @throws NullPointerException if that element or any key is null
     */
    public <K extends Comparable<? super K>> Option<@NonNull T> maxBy(Function<? super T, ? extends K> key) {
        return Extremes.<T, K>firstBy(stage, key, Comparator.<K>reverseOrder());
    }

    /**
     * Returns the {@link #min} and the {@link #max} from one run, if there are elements.
     *
     * <pre>{@code
     * Seq.of(2, 3, 1).minMax(Comparator.naturalOrder()); // => Some((1, 3))
     * }</pre>
     */
    public Option<Tuple2<T, T>> minMax(Comparator<? super T> comparator) {
        return Extremes.<T>minMax(stage, comparator);
    }

    // region Searching

    /**
     * Returns the first element, if there is one.
     *
     * <pre>{@code
     * Seq.of(3, 4).first(); // => Some(3)
     * }</pre>
     *
     * @throws NullPointerException if that element is null; {@link #firstOr} can return it
     */
    public Option<@NonNull T> first() {
        return First.<T>option(stage);
    }

    /**
     * Returns the first element, even a null one, or {@code fallback} if there is none.
     *
     * <pre>{@code
     * Seq.of(1, 3).filter(n -> n > 5).firstOr(0); // => 0
     * }</pre>
     */
    public T firstOr(T fallback) {
        return new First<T>(fallback).run(stage);
    }

    /**
     * Returns the last element, if there is one.
     *
     * <pre>{@code
     * Seq.of(3, 4).last(); // => Some(4)
     * }</pre>
     *
     * @throws NullPointerException if that element is null; {@link #lastOr} can return it
     */
    public Option<@NonNull T> last() {
        return Reduce.<T>last(stage).toOption("lastOr, or filterNotNull before the search");
    }

    /**
     * Returns the last element, even a null one, or {@code fallback} if there is none.
     *
     * <pre>{@code
     * Seq.<Integer>empty().lastOr(0); // => 0
     * }</pre>
     */
    public T lastOr(T fallback) {
        return Reduce.<T>last(stage).orElse(fallback);
    }

    /**
     * Returns the element at {@code index}, counting from 0, if there is one.
     *
     * <pre>{@code
     * Seq.of("a", "b").nth(1); // => Some(b)
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code index} is negative
     * @throws NullPointerException if that element is null; {@code drop(index).firstOr(fallback)} can return it
     */
    public Option<@NonNull T> nth(long index) {
        return drop(Checks.notNegative(index, "index")).first();
    }

    /**
     * Returns the only element. Draws at most two.
     *
     * <pre>{@code
     * Seq.of("a").single(); // => "a"
     * Seq.of("a", "b").single(); // => throws IllegalStateException
     * }</pre>
     *
     * @throws java.util.NoSuchElementException if there is none
     * @throws IllegalStateException if there are several
     */
    public T single() {
        return Collect.<T>single(stage);
    }

    /**
     * Returns the first element that passes {@code predicate}, if there is one.
     *
     * <pre>{@code
     * Seq.of(1, 4, 6).find(n -> n % 2 == 0); // => Some(4)
     * }</pre>
     *
     * @throws NullPointerException if that element is null; {@code filter(predicate).firstOr(fallback)} can return it
     */
    public Option<@NonNull T> find(Predicate<? super T> predicate) {
        return filter(predicate).first();
    }

    /**
     * Returns the position of the first element equal to {@code element}, if there is one.
     *
     * <pre>{@code
     * Seq.of("a", "b", "b").indexOf("b"); // => Some(1)
     * }</pre>
     */
    public Option<Long> indexOf(T element) {
        return indexOfFirst(candidate -> Objects.equals(element, candidate));
    }

    /**
     * Returns the position of the first element that passes {@code predicate}, if there is one.
     *
     * <pre>{@code
     * Seq.of(1, 4, 6).indexOfFirst(n -> n % 2 == 0); // => Some(1)
     * }</pre>
     */
    public Option<Long> indexOfFirst(Predicate<? super T> predicate) {
        return positionsOf(predicate).first();
    }

    /**
     * Returns the position of the last element that passes {@code predicate}, if there is one.
     *
     * <pre>{@code
     * Seq.of(1, 4, 6).indexOfLast(n -> n % 2 == 0); // => Some(2)
     * }</pre>
     */
    public Option<Long> indexOfLast(Predicate<? super T> predicate) {
        return positionsOf(predicate).last();
    }

    private Seq<Long> positionsOf(Predicate<? super T> predicate) {
        requireNonNull(predicate, "predicate is null");
        return mapIndexed((index, element) -> predicate.test(element) ? index : -1)
                .filter(index -> index >= 0);
    }

    // region Testing

    /**
     * Tells whether there is no element. Draws at most one.
     *
     * <pre>{@code
     * Seq.of(1).filter(n -> n > 1).isEmpty(); // => true
     * }</pre>
     */
    public boolean isEmpty() {
        return forEachWhile(element -> false);
    }

    /**
     * Tells whether some element is equal to {@code element}.
     *
     * <pre>{@code
     * Seq.of(1, 2).contains(2); // => true
     * }</pre>
     */
    public boolean contains(T element) {
        return any(candidate -> Objects.equals(element, candidate));
    }

    /**
     * Tells whether some element passes {@code predicate}, stopping at the first that does.
     *
     * <pre>{@code
     * Seq.of(1, 2).any(n -> n > 1); // => true
     * }</pre>
     */
    public boolean any(Predicate<? super T> predicate) {
        return !none(predicate);
    }

    /**
     * Tells whether every element passes {@code predicate}, stopping at the first that does not. True without elements.
     *
     * <pre>{@code
     * Seq.of(1, 2).all(n -> n > 1); // => false
     * }</pre>
     */
    public boolean all(Predicate<? super T> predicate) {
        return forEachWhile(requireNonNull(predicate, "predicate is null"));
    }

    /**
     * Tells whether no element passes {@code predicate}, stopping at the first that does.
     *
     * <pre>{@code
     * Seq.of(1, 2).none(n -> n > 2); // => true
     * }</pre>
     */
    public boolean none(Predicate<? super T> predicate) {
        return filter(predicate).isEmpty();
    }

    // region Running

    /**
     * Hands each element to {@code action}.
     *
     * <pre>{@code
     * StringBuilder text = new StringBuilder();
     * Seq.of("a", "b").forEach(text::append);
     * text; // => "ab"
     * }</pre>
     */
    @Override
    public void forEach(Consumer<? super T> action) {
        new ForEach<T>(action).run(stage);
    }

    /**
     * Hands elements to {@code action} until it answers {@code false}, and tells whether it took them all. In a
     * producer, {@code seq.forEachWhile(out::emit)} passes a whole sequence on.
     *
     * <pre>{@code
     * Seq.of(1, 2, 1, 3).forEachWhile(new HashSet<>()::add); // => false
     * }</pre>
     */
    public boolean forEachWhile(Predicate<? super T> action) {
        return new ForEachWhile<T>(action).run(stage);
    }

    /**
     * Starts a run that is pulled an element at a time. Close it when leaving early.
     *
     * <pre>{@code
     * try (Cursor<Integer> naturals = Seq.iterate(1, n -> n + 1).pull()) {
     *     naturals.next() + naturals.next(); // => 3
     * }
     * }</pre>
     */
    public Cursor<T> pull() {
        return new Cursor<>(stage);
    }

    /**
     * Serves {@code for} loops. A loop that breaks leaves closing to the garbage collector, so use {@link #pull} or
     * {@link #forEachWhile} where a file or a connection is open.
     *
     * <pre>{@code
     * Seq.of("a").iterator().next(); // => "a"
     * }</pre>
     */
    @Override
    public Iterator<T> iterator() {
        return pull();
    }

    // region Bridges

    /**
     * Returns the elements of {@code stream}, in sequence and only as far as needed. It can be run once, and then
     * closes the stream.
     *
     * <pre>{@code
     * Seq.fromStream(Stream.iterate(1, n -> n + 1)).take(3).toList(); // => [1, 2, 3]
     * }</pre>
     *
     * <p>When pulled, it reads through {@link Stream#iterator}, which holds a whole inner stream of a {@code flatMap}.
     */
    public static <T extends @Nullable Object> Seq<T> fromStream(Stream<? extends T> stream) {
        return new Seq<T>(new StreamSource<T>(stream)).singleUse();
    }

    /**
     * Returns a lazy stream over one run. Closing the stream ends the run, which matters after an operation that stops
     * early, such as {@code findFirst}.
     *
     * <pre>{@code
     * try (Stream<Integer> naturals = Seq.iterate(1, n -> n + 1).toStream()) {
     *     naturals.limit(3).toList(); // => [1, 2, 3]
     * }
     * }</pre>
     */
    public Stream<T> toStream() {
        return new SeqSpliterator<T>(this).toStream();
    }

    /**
     * Returns an ordered spliterator over one run, which starts on first use. One that is abandoned is closed as an
     * {@link #iterator} is.
     *
     * <pre>{@code
     * StreamSupport.stream(Seq.of(1, 2).spliterator(), false).toList(); // => [1, 2]
     * }</pre>
     */
    @Override
    public Spliterator<T> spliterator() {
        return new SeqSpliterator<T>(this);
    }

    /** Names the type without running the sequence. */
    @Override
    public String toString() {
        return "Seq(...)";
    }
}
