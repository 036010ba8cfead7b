package dev.funjvm.iter;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.iter.internal.common.FilterOp;
import dev.funjvm.iter.internal.common.MapOp;
import dev.funjvm.iter.internal.concurrent.LockedStage;
import dev.funjvm.iter.internal.concurrent.MapConcurrentOp;
import dev.funjvm.iter.internal.concurrent.PrefetchOp;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.combine.ConcatOp;
import dev.funjvm.iter.internal.operator.combine.CycleOp;
import dev.funjvm.iter.internal.operator.combine.FirstNonEmptyOp;
import dev.funjvm.iter.internal.operator.combine.InterleaveOp;
import dev.funjvm.iter.internal.operator.combine.IntersperseOp;
import dev.funjvm.iter.internal.operator.combine.MergeSortedOp;
import dev.funjvm.iter.internal.operator.combine.SpliceOp;
import dev.funjvm.iter.internal.operator.combine.Zip3Op;
import dev.funjvm.iter.internal.operator.combine.ZipAllOp;
import dev.funjvm.iter.internal.operator.combine.ZipLongestOp;
import dev.funjvm.iter.internal.operator.combine.ZipOp;
import dev.funjvm.iter.internal.operator.failure.MapCatchingOp;
import dev.funjvm.iter.internal.operator.failure.RecoverOp;
import dev.funjvm.iter.internal.operator.group.ChunkOp;
import dev.funjvm.iter.internal.operator.group.CombinationsOp;
import dev.funjvm.iter.internal.operator.group.PermutationsOp;
import dev.funjvm.iter.internal.operator.group.RunsOp;
import dev.funjvm.iter.internal.operator.group.SplitOp;
import dev.funjvm.iter.internal.operator.group.WindowOp;
import dev.funjvm.iter.internal.operator.group.ZipWithNextOp;
import dev.funjvm.iter.internal.operator.lifecycle.MemoizeOp;
import dev.funjvm.iter.internal.operator.lifecycle.SingleUseOp;
import dev.funjvm.iter.internal.operator.order.Greatest;
import dev.funjvm.iter.internal.operator.order.ReversedOp;
import dev.funjvm.iter.internal.operator.order.SamplesOp;
import dev.funjvm.iter.internal.operator.order.SortedOp;
import dev.funjvm.iter.internal.operator.order.TopOp;
import dev.funjvm.iter.internal.operator.pair.KeyByOp;
import dev.funjvm.iter.internal.operator.pair.MapValuesOp;
import dev.funjvm.iter.internal.operator.select.DifferenceOp;
import dev.funjvm.iter.internal.operator.select.DistinctAdjacentOp;
import dev.funjvm.iter.internal.operator.select.DistinctOp;
import dev.funjvm.iter.internal.operator.select.DuplicatesOp;
import dev.funjvm.iter.internal.operator.select.FilterIndexedOp;
import dev.funjvm.iter.internal.operator.select.FilterMapOp;
import dev.funjvm.iter.internal.operator.select.IntersectOp;
import dev.funjvm.iter.internal.operator.select.UniquesOp;
import dev.funjvm.iter.internal.operator.slice.DropLastOp;
import dev.funjvm.iter.internal.operator.slice.DropLastWhileOp;
import dev.funjvm.iter.internal.operator.slice.DropOp;
import dev.funjvm.iter.internal.operator.slice.DropWhileOp;
import dev.funjvm.iter.internal.operator.slice.EveryNthOp;
import dev.funjvm.iter.internal.operator.slice.RemovePrefixOp;
import dev.funjvm.iter.internal.operator.slice.RemoveSuffixOp;
import dev.funjvm.iter.internal.operator.slice.TakeLastOp;
import dev.funjvm.iter.internal.operator.slice.TakeOp;
import dev.funjvm.iter.internal.operator.slice.TakeWhileOp;
import dev.funjvm.iter.internal.operator.slice.TrimSuffixOp;
import dev.funjvm.iter.internal.operator.transform.FlatMapOp;
import dev.funjvm.iter.internal.operator.transform.MapIndexedOp;
import dev.funjvm.iter.internal.operator.transform.MapMultiOp;
import dev.funjvm.iter.internal.operator.transform.PeekOp;
import dev.funjvm.iter.internal.operator.transform.RunningReduceOp;
import dev.funjvm.iter.internal.operator.transform.ScanOp;
import dev.funjvm.iter.internal.parallel.ParallelTerminal;
import dev.funjvm.iter.internal.parallel.Stretch;
import dev.funjvm.iter.internal.primitive.Lane;
import dev.funjvm.iter.internal.primitive.operator.ToPrimitiveOp;
import dev.funjvm.iter.internal.source.ArraySource;
import dev.funjvm.iter.internal.source.BackwardSource;
import dev.funjvm.iter.internal.source.CodePointsSource;
import dev.funjvm.iter.internal.source.DeferSource;
import dev.funjvm.iter.internal.source.GenerateSource;
import dev.funjvm.iter.internal.source.IterateSource;
import dev.funjvm.iter.internal.source.OneShot;
import dev.funjvm.iter.internal.source.OptionSource;
import dev.funjvm.iter.internal.source.ProduceSource;
import dev.funjvm.iter.internal.source.RepeatSource;
import dev.funjvm.iter.internal.source.Snapshot;
import dev.funjvm.iter.internal.source.StreamSource;
import dev.funjvm.iter.internal.source.UnfoldSource;
import dev.funjvm.iter.internal.source.UsingSource;
import dev.funjvm.iter.internal.support.Checks;
import dev.funjvm.iter.internal.support.NaturalOrder;
import dev.funjvm.iter.internal.terminal.CollectTerminal;
import dev.funjvm.iter.internal.terminal.CountByTerminal;
import dev.funjvm.iter.internal.terminal.CountTerminal;
import dev.funjvm.iter.internal.terminal.CutTerminal;
import dev.funjvm.iter.internal.terminal.EndsWithTerminal;
import dev.funjvm.iter.internal.terminal.Extreme;
import dev.funjvm.iter.internal.terminal.ExtremeByTerminal;
import dev.funjvm.iter.internal.terminal.ExtremeTerminal;
import dev.funjvm.iter.internal.terminal.FirstTerminal;
import dev.funjvm.iter.internal.terminal.FoldTerminal;
import dev.funjvm.iter.internal.terminal.ForEachTerminal;
import dev.funjvm.iter.internal.terminal.ForEachWhileTerminal;
import dev.funjvm.iter.internal.terminal.GroupByTerminal;
import dev.funjvm.iter.internal.terminal.IndexOfElementTerminal;
import dev.funjvm.iter.internal.terminal.IndexOfTerminal;
import dev.funjvm.iter.internal.terminal.IntoTerminal;
import dev.funjvm.iter.internal.terminal.IsSortedTerminal;
import dev.funjvm.iter.internal.terminal.JoinToStringTerminal;
import dev.funjvm.iter.internal.terminal.LastTerminal;
import dev.funjvm.iter.internal.terminal.MinMaxTerminal;
import dev.funjvm.iter.internal.terminal.PartitionTerminal;
import dev.funjvm.iter.internal.terminal.ProductLongTerminal;
import dev.funjvm.iter.internal.terminal.ReduceTerminal;
import dev.funjvm.iter.internal.terminal.SeqSpliterator;
import dev.funjvm.iter.internal.terminal.SingleTerminal;
import dev.funjvm.iter.internal.terminal.SumLongTerminal;
import dev.funjvm.iter.internal.terminal.ToListTerminal;
import dev.funjvm.iter.internal.terminal.ToSetTerminal;
import dev.funjvm.iter.internal.terminal.pair.ToMapTerminal;
import dev.funjvm.iter.internal.text.LinesSource;
import dev.funjvm.mo.Function3;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingConsumer;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.effect.Threads;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.Lock;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A lazy sequence that can be run any number of times and closes what it opens. Operators describe a pipeline;
 * terminals run it. The {@linkplain dev.funjvm.iter package} states the contract.
 *
 * <p>Each stage takes a few frames of the stack. A chain of 1,000 stages fits the default stack; a longer one may
 * not. Chains of {@link #concat}, {@link #append} and {@link #prepend} have no limit.
 *
 * @param <T> the type of the elements, which may be null
 */
public final class Seq<T extends @Nullable Object> implements Pullable<T> {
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
        return new Seq<>(ArraySource.<T>copying(requireNonNull(elements, "elements is null")));
    }

    /**
     * Returns a sequence without elements.
     *
     * <pre>{@code
     * Seq.empty().toList(); // => []
     * }</pre>
     */
    public static <T extends @Nullable Object> Seq<T> empty() {
        return new Seq<>(ArraySource.<T>empty());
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
        return new Seq<>(new OptionSource<T>(option));
    }

    /**
     * Returns the elements of {@code list} from last to first, without copying it.
     *
     * <pre>{@code
     * Seq.backward(List.of(1, 2, 3)).toList(); // => [3, 2, 1]
     * }</pre>
     */
    public static <T extends @Nullable Object> Seq<T> backward(List<? extends T> list) {
        return new Seq<>(new BackwardSource<T>(list));
    }

    /**
     * Returns the Unicode code points of {@code text}.
     *
     * <pre>{@code
     * Seq.codePoints("a😀").toList(); // => [97, 128512]
     * }</pre>
     */
    public static Seq<Integer> codePoints(CharSequence text) {
        return new Seq<>(new CodePointsSource(text));
    }

    /**
     * Returns a sequence of what {@code iterator} has left. It can be run once. That run closes an iterator that is
     * {@link AutoCloseable}, even if it ends before it comes to it.
     *
     * <pre>{@code
     * Seq<Integer> rest = Seq.once(List.of(1, 2).iterator());
     * rest.toList(); // => [1, 2]
     * rest.toList(); // => throws IllegalStateException
     * }</pre>
     */
    public static <T extends @Nullable Object> Seq<T> once(Iterator<? extends T> iterator) {
        Seq<T> once = from(new OneShot<T>(requireNonNull(iterator, "iterator is null")));
        return iterator instanceof AutoCloseable resource
                ? new Seq<>(SingleUseOp.<T>owning(once.stage, resource))
                : once;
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
     * Returns the elements that {@code step} derives from a state. It gives an element and the next state, or
     * {@code None} to end.
     *
     * <pre>{@code
     * Seq<Integer> digits = Seq.unfold(125, n -> n == 0 ? Option.none() : Option.some(Tuple2.of(n % 10, n / 10)));
     * digits.toList(); // => [5, 2, 1]
     * }</pre>
     */
    public static <S extends @Nullable Object, T extends @Nullable Object> Seq<T> unfold(
            S seed, Function<? super S, Option<Tuple2<T, S>>> step) {
        return new Seq<>(new UnfoldSource<S, T>(seed, step));
    }

    /**
     * Returns the endless sequence of what {@code supplier} gives.
     *
     * <pre>{@code
     * Seq.generate(new AtomicInteger()::incrementAndGet).take(3).toList(); // => [1, 2, 3]
     * }</pre>
     */
    public static <T extends @Nullable Object> Seq<T> generate(Supplier<? extends T> supplier) {
        return new Seq<>(new GenerateSource<T>(supplier));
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
        return new Seq<>(new RepeatSource<T>(element, count));
    }

    /**
     * Returns the elements of an iterable that each run asks for anew, which gives a pipeline state of its own.
     *
     * <pre>{@code
     * Seq<Integer> firsts = Seq.defer(() -> Seq.of(1, 1, 2).filter(new HashSet<>()::add));
     * firsts.toList(); // => [1, 2]
     * firsts.toList(); // => [1, 2]
     * }</pre>
     *
     * <p>A sequence may end in itself to any depth, as in {@code page.concat(Seq.defer(() -> pagesAfter(page)))}. Each
     * operator that is applied to the recursive call, such as {@code map}, takes stack for each level.
     */
    public static <T extends @Nullable Object> Seq<T> defer(Supplier<? extends Iterable<? extends T>> supplier) {
        requireNonNull(supplier, "supplier is null");
        return new Seq<>(new DeferSource<T>(null, () -> Facades.<T>stage(supplier.get(), "the supplier's result")));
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
        return new Seq<>(new UsingSource<R, T>(open, read, close, Facades.UNWRAPPER));
    }

    /** Like {@link #using(ThrowingSupplier, ThrowingFunction, ThrowingConsumer)}, for a resource that closes itself. */
    public static <R extends AutoCloseable, T extends @Nullable Object> Seq<T> using(
            ThrowingSupplier<? extends R> open, ThrowingFunction<? super R, ? extends Iterable<? extends T>> read) {
        return Seq.<R, T>using(open, read, AutoCloseable::close);
    }

    /**
     * Returns the lines of a text file, without their LF, CRLF or CR. The file is UTF-8, unless a byte-order mark says
     * UTF-16 or UTF-32. A gzip file, known by its first bytes, is unpacked. Each run opens the file once and closes it.
     *
     * <pre>{@code
     * Path file = Files.writeString(Files.createTempFile("poem", ".txt"), "one\r\ntwo");
     * Seq.lines(file).toList(); // => [one, two]
     * Files.delete(file);
     * }</pre>
     *
     * <p>Holds one line at a time. A run throws {@link java.io.UncheckedIOException}, naming the file and the line, on
     * bytes that are not valid in the charset, on UTF-16 without a mark, on a line of more than 64 Mi characters, on
     * damaged gzip, and on other compressed or binary files, whose format it names. An interrupt, and so a scope's
     * timeout, ends the run within 16 Ki characters.
     */
    public static Seq<String> lines(Path file) {
        return new Seq<>(LinesSource.of(file));
    }

    /**
     * Like {@link #lines(Path)}, with the charset of a file that has no byte-order mark. The charset is believed, even
     * if the text looks like UTF-16, but a known binary format is still refused.
     */
    public static Seq<String> lines(Path file, Charset charset) {
        return lines(file, charset, LinesSource.DEFAULT_MAX_LINE_LENGTH);
    }

    /** Like {@link #lines(Path, Charset)}, refusing a line of more than {@code maxLineLength} code points. */
    public static Seq<String> lines(Path file, Charset charset, int maxLineLength) {
        return new Seq<>(LinesSource.of(file, charset, maxLineLength));
    }

    /**
     * Returns the lines that {@code reader} has left, without a leading byte-order mark. It can be run once, and
     * that run closes the reader, even if it ends before it comes to it. As for a file, a run fails on a line of more than 64 Mi characters.
     *
     * <pre>{@code
     * Seq.lines(new StringReader("id\n7")).toList(); // => [id, 7]
     * }</pre>
     */
    public static Seq<String> lines(Reader reader) {
        return lines(reader, LinesSource.DEFAULT_MAX_LINE_LENGTH);
    }

    /** Like {@link #lines(Reader)}, refusing a line of more than {@code maxLineLength} code points. */
    public static Seq<String> lines(Reader reader, int maxLineLength) {
        return new Seq<>(SingleUseOp.owning(LinesSource.of(reader, maxLineLength), reader));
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
     * Transforms each element into a key and a value.
     *
     * <pre>{@code
     * Seq.of("a", "bc").mapToPairs(s -> s, String::length).toList(); // => [(a, 1), (bc, 2)]
     * }</pre>
     */
    public <K extends @Nullable Object, V extends @Nullable Object> Seq2<K, V> mapToPairs(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
        Stage<Tuple2<K, T>> keyed = new KeyByOp<T, K>(stage, key);
        return new Seq2<K, V>(new MapValuesOp<K, T, V>(keyed, requireNonNull(value, "value is null")));
    }

    /**
     * Replaces each element with the elements of an iterable, which are read only as far as needed.
     *
     * <pre>{@code
     * Seq.of(1, 2).flatMap(n -> List.of(n, -n)).toList(); // => [1, -1, 2, -2]
     * }</pre>
     */
    public <R extends @Nullable Object> Seq<R> flatMap(Function<? super T, ? extends Iterable<? extends R>> mapper) {
        return new Seq<>(new FlatMapOp<T, R>(stage, mapper, Facades.UNWRAPPER));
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
     * Replaces each element with whatever {@code mapper} hands to the consumer, without a collection in between.
     *
     * <pre>{@code
     * Seq.of(1, 2).<Integer>mapMulti((n, out) -> {
     *     out.accept(n);
     *     out.accept(-n);
     * }).toList(); // => [1, -1, 2, -2]
     * }</pre>
     *
     * <p>When pulled, holds the results of one element. A call cannot be stopped midway, so use {@link #flatMap} for
     * results without end.
     */
    public <R extends @Nullable Object> Seq<R> mapMulti(BiConsumer<? super T, ? super Consumer<R>> mapper) {
        return new Seq<>(new MapMultiOp<T, R>(stage, mapper));
    }

    /**
     * Transforms each element into an {@code int}, without boxing.
     *
     * <pre>{@code
     * Seq.of("a", "bc").mapToInt(String::length).toArray(); // => [1, 2]
     * }</pre>
     */
    public IntSeq mapToInt(ToIntFunction<? super T> mapper) {
        return new IntSeq(new ToPrimitiveOp<T>(stage, Lane.INT, mapper));
    }

    /**
     * Transforms each element into a {@code long}, without boxing.
     *
     * <pre>{@code
     * Seq.of("1", "20").mapToLong(Long::parseLong).sum(); // => 21
     * }</pre>
     */
    public LongSeq mapToLong(ToLongFunction<? super T> mapper) {
        return new LongSeq(new ToPrimitiveOp<T>(stage, Lane.LONG, mapper));
    }

    /**
     * Transforms each element into a {@code double}, without boxing.
     *
     * <pre>{@code
     * Seq.of(4, 9).mapToDouble(Math::sqrt).toArray(); // => [2.0, 3.0]
     * }</pre>
     */
    public DoubleSeq mapToDouble(ToDoubleFunction<? super T> mapper) {
        return new DoubleSeq(new ToPrimitiveOp<T>(stage, Lane.DOUBLE, mapper));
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
     * Gives the value of a {@link #reduce} after each element.
     *
     * <pre>{@code
     * Seq.of(2, 1, 3).runningReduce(Math::max).toList(); // => [2, 2, 3]
     * }</pre>
     */
    public Seq<T> runningReduce(BiFunction<? super T, ? super T, ? extends T> accumulator) {
        return new Seq<>(new RunningReduceOp<T>(stage, accumulator));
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

    /**
     * Applies an operator or a terminal of your own without breaking the chain.
     *
     * <pre>{@code
     * Function<Seq<Integer>, Seq<Integer>> evens = numbers -> numbers.filter(n -> n % 2 == 0);
     * Seq.of(1, 2, 3, 4).through(evens).toList(); // => [2, 4]
     * }</pre>
     *
     * <p>An operator can be written with {@link #produce}, or with {@link #defer} if it only needs state for each run.
     */
    public <R extends @Nullable Object> R through(Function<? super Seq<T>, ? extends R> operator) {
        return requireNonNull(operator, "operator is null").apply(this);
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
        return new Seq<>(new FilterIndexedOp<T>(stage, predicate));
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
        return new Seq<>(new FilterMapOp<T, R>(stage, mapper));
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

    /**
     * Leaves out each element that is equal to the one before it.
     *
     * <pre>{@code
     * Seq.of(1, 1, 2, 1).distinctAdjacent().toList(); // => [1, 2, 1]
     * }</pre>
     */
    public Seq<T> distinctAdjacent() {
        return distinctAdjacentBy(element -> element);
    }

    /**
     * Leaves out each element that has the key of the one before it.
     *
     * <pre>{@code
     * Seq.of("a", "b", "cd", "e").distinctAdjacentBy(String::length).toList(); // => [a, cd, e]
     * }</pre>
     */
    public Seq<T> distinctAdjacentBy(Function<? super T, ? extends @Nullable Object> key) {
        return new Seq<>(new DistinctAdjacentOp<T>(stage, key));
    }

    /**
     * Gives each element that comes more than once, when it comes for the second time.
     *
     * <pre>{@code
     * Seq.of(1, 2, 2, 3, 1, 2).duplicates().toList(); // => [2, 1]
     * }</pre>
     *
     * <p>Holds each distinct element. lo's {@code Find.duplicates} gives them in order of first appearance.
     */
    public Seq<T> duplicates() {
        return duplicatesBy(element -> element);
    }

    /**
     * Keeps the second element with each key that comes more than once, as soon as it comes.
     *
     * <pre>{@code
     * Seq.of("a", "bc", "d", "e").duplicatesBy(String::length).toList(); // => [d]
     * }</pre>
     *
     * <p>Holds each distinct key. lo's {@code Find.duplicatesBy} reads all elements first, and gives the <em>first</em>
     * with each such key, here {@code a}, in order of first appearance.
     */
    public Seq<T> duplicatesBy(Function<? super T, ? extends @Nullable Object> key) {
        return new Seq<>(new DuplicatesOp<T>(stage, key));
    }

    /**
     * Keeps the elements that come exactly once. To keep one of each, see {@link #distinct}.
     *
     * <pre>{@code
     * Seq.of(1, 2, 1, 3).uniques().toList(); // => [2, 3]
     * }</pre>
     *
     * <p>Reads all elements first, and holds each distinct one.
     */
    public Seq<T> uniques() {
        return uniquesBy(element -> element);
    }

    /**
     * Keeps the elements whose key no other element has.
     *
     * <pre>{@code
     * Seq.of("a", "bc", "d").uniquesBy(String::length).toList(); // => [bc]
     * }</pre>
     *
     * <p>Reads all elements first, and holds each distinct key.
     */
    public Seq<T> uniquesBy(Function<? super T, ? extends @Nullable Object> key) {
        return new Seq<>(new UniquesOp<T>(stage, key));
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
        return new Seq<>(new TakeWhileOp<T>(stage, predicate, /* inclusive= */ false));
    }

    /**
     * Like {@link #takeWhile}, and keeps the element that fails as well.
     *
     * <pre>{@code
     * Seq.of(1, 2, 5, 1).takeWhileInclusive(n -> n < 3).toList(); // => [1, 2, 5]
     * }</pre>
     */
    public Seq<T> takeWhileInclusive(Predicate<? super T> predicate) {
        return new Seq<>(new TakeWhileOp<T>(stage, predicate, /* inclusive= */ true));
    }

    /**
     * Keeps the last {@code count} elements.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).takeLast(2).toList(); // => [2, 3]
     * }</pre>
     *
     * <p>Holds {@code count} elements.
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public Seq<T> takeLast(long count) {
        return new Seq<>(new TakeLastOp<T>(stage, count));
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
        return new Seq<>(new DropWhileOp<T>(stage, predicate));
    }

    /**
     * Leaves out the last {@code count} elements.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).dropLast(2).toList(); // => [1]
     * }</pre>
     *
     * <p>Holds {@code count} elements.
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public Seq<T> dropLast(long count) {
        return new Seq<>(new DropLastOp<T>(stage, count));
    }

    /**
     * Leaves out the elements after the last that fails {@code predicate}.
     *
     * <pre>{@code
     * Seq.of(1, 0, 2, 0, 0).dropLastWhile(n -> n == 0).toList(); // => [1, 0, 2]
     * }</pre>
     *
     * <p>Holds one stretch of elements that pass.
     */
    public Seq<T> dropLastWhile(Predicate<? super T> predicate) {
        return new Seq<>(new DropLastWhileOp<T>(stage, predicate));
    }

    /**
     * Keeps the elements from position {@code from} up to, but not including, {@code toExclusive}, as far as there are
     * any.
     *
     * <pre>{@code
     * Seq.of("a", "b", "c", "d").slice(1, 3).toList(); // => [b, c]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code from} is negative or greater than {@code toExclusive}
     */
    public Seq<T> slice(long from, long toExclusive) {
        if (Checks.notNegative(from, "from") > toExclusive) {
            throw new IllegalArgumentException("toExclusive must be at least " + from + ", but is " + toExclusive);
        }
        return drop(from).take(toExclusive - from);
    }

    /**
     * Keeps the first element, and then each that is {@code step} further on.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3, 4, 5).everyNth(2).toList(); // => [1, 3, 5]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code step} is less than 1
     */
    public Seq<T> everyNth(int step) {
        return new Seq<>(new EveryNthOp<T>(stage, step));
    }

    /**
     * Leaves out {@code prefix} once, if the elements start with all of it.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).removePrefix(List.of(1, 2)).toList(); // => [3]
     * Seq.of(1, 2, 3).removePrefix(List.of(1, 3)).toList(); // => [1, 2, 3]
     * }</pre>
     *
     * <p>Holds as many elements as {@code prefix} has.
     */
    public Seq<T> removePrefix(List<? extends T> prefix) {
        return new Seq<>(RemovePrefixOp.<T>once(stage, prefix));
    }

    /**
     * Leaves out {@code suffix} once, if the elements end with all of it.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).removeSuffix(List.of(2, 3)).toList(); // => [1]
     * }</pre>
     *
     * <p>Holds as many elements as {@code suffix} has.
     */
    public Seq<T> removeSuffix(List<? extends T> suffix) {
        return new Seq<>(new RemoveSuffixOp<T>(stage, suffix));
    }

    /**
     * Leaves out every repeat of {@code prefix} at the start, where {@link #removePrefix} leaves out one.
     *
     * <pre>{@code
     * Seq.of(1, 2, 1, 2, 1, 3).trimPrefix(List.of(1, 2)).toList(); // => [1, 3]
     * }</pre>
     *
     * <p>Holds as many elements as {@code prefix} has.
     */
    public Seq<T> trimPrefix(List<? extends T> prefix) {
        return new Seq<>(RemovePrefixOp.<T>repeatedly(stage, prefix));
    }

    /**
     * Leaves out every repeat of {@code suffix} at the end, where {@link #removeSuffix} leaves out one.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3, 1, 2, 1, 2).trimSuffix(List.of(1, 2)).toList(); // => [1, 2, 3]
     * }</pre>
     *
     * <p>Holds one stretch of repeats, until a later element shows that it was not the end.
     */
    public Seq<T> trimSuffix(List<? extends T> suffix) {
        return new Seq<>(TrimSuffixOp.<T>of(stage, suffix));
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
        return new Seq<>(new WindowOp<T>(stage, size, step, /* partial= */ false));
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
        return new Seq<>(new WindowOp<T>(stage, size, step, /* partial= */ true));
    }

    /**
     * Gives the lists between the separators. There is always one more list than there are separators, so some may be
     * empty.
     *
     * <pre>{@code
     * Seq.of(1, 0, 2, 3, 0).split(n -> n == 0).toList(); // => [[1], [2, 3], []]
     * }</pre>
     *
     * <p>Holds one list at a time. {@link #splitAfter} and {@link #splitBefore} keep the separators.
     */
    public Seq<List<T>> split(Predicate<? super T> isSeparator) {
        return new Seq<>(new SplitOp<T>(stage, isSeparator, SplitOp.Separator.DROPPED));
    }

    /**
     * Ends a list with each separator. No list is empty.
     *
     * <pre>{@code
     * Seq.of(1, 0, 2, 3, 0).splitAfter(n -> n == 0).toList(); // => [[1, 0], [2, 3, 0]]
     * }</pre>
     *
     * <p>Holds one list at a time.
     */
    public Seq<List<T>> splitAfter(Predicate<? super T> isSeparator) {
        return new Seq<>(new SplitOp<T>(stage, isSeparator, SplitOp.Separator.ENDS_LIST));
    }

    /**
     * Starts a list with each separator. No list is empty.
     *
     * <pre>{@code
     * Seq.of("#a", "b", "#c").splitBefore(s -> s.startsWith("#")).toList(); // => [[#a, b], [#c]]
     * }</pre>
     *
     * <p>Holds one list at a time.
     */
    public Seq<List<T>> splitBefore(Predicate<? super T> isSeparator) {
        return new Seq<>(new SplitOp<T>(stage, isSeparator, SplitOp.Separator.STARTS_LIST));
    }

    /**
     * Gathers equal neighbours into lists.
     *
     * <pre>{@code
     * Seq.of(1, 1, 2, 1).runs().toList(); // => [[1, 1], [2], [1]]
     * }</pre>
     *
     * <p>Holds one list at a time.
     */
    public Seq<List<T>> runs() {
        return runsBy(element -> element);
    }

    /**
     * Gathers neighbours with equal keys into lists. {@link #groupBy} also joins those that are apart.
     *
     * <pre>{@code
     * Seq.of("a", "b", "cd", "e").runsBy(String::length).toList(); // => [[a, b], [cd], [e]]
     * }</pre>
     *
     * <p>Holds one list at a time.
     */
    public Seq<List<T>> runsBy(Function<? super T, ? extends @Nullable Object> key) {
        return new Seq<>(new RunsOp<T>(stage, key));
    }

    /**
     * Combines each element with the one after it.
     *
     * <pre>{@code
     * Seq.of(1, 4, 9).zipWithNext((a, b) -> b - a).toList(); // => [3, 5]
     * }</pre>
     */
    public <R extends @Nullable Object> Seq<R> zipWithNext(BiFunction<? super T, ? super T, ? extends R> combiner) {
        return new Seq<>(new ZipWithNextOp<T, R>(stage, combiner));
    }

    /** Like {@link #zipWithNext(BiFunction)}, giving the pairs themselves. */
    public Seq2<T, T> zipWithNext() {
        return new Seq2<T, T>(new ZipWithNextOp<T, Tuple2<T, T>>(stage, Tuple2::new));
    }

    /**
     * Gives each way to choose {@code size} of the elements, keeping their order. Equal elements count as different
     * ones.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).combinations(2).toList(); // => [[1, 2], [1, 3], [2, 3]]
     * }</pre>
     *
     * <p>Holds all elements, and makes each list when it is wanted.
     *
     * @throws IllegalArgumentException if {@code size} is negative
     */
    public Seq<List<T>> combinations(int size) {
        return new Seq<>(CombinationsOp.<T>of(stage, size));
    }

    /**
     * Gives each order of the elements, starting with the one they have. Equal elements count as different ones.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).permutations().take(3).toList(); // => [[1, 2, 3], [1, 3, 2], [2, 1, 3]]
     * }</pre>
     *
     * <p>Holds all elements, and makes each list when it is wanted.
     */
    public Seq<List<T>> permutations() {
        return new Seq<>(PermutationsOp.<T>of(stage));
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
        return new Seq<>(SortedOp.<T>of(stage, comparator));
    }

    /** Like {@link #sorted(Comparator)}, in natural order. The elements must be {@link Comparable}. */
    public Seq<T> sorted() {
        return sorted(new NaturalOrder<T>());
    }

    /**
     * Sorts the elements by a key that is computed once for each, keeping those with equal keys in their order.
     *
     * <pre>{@code
     * Seq.of("bc", "d", "a").sortedBy(String::length).toList(); // => [d, a, bc]
     * }</pre>
     *
     * <p>Holds all elements.
     */
    public <K extends Comparable<? super K>> Seq<T> sortedBy(Function<? super T, ? extends K> key) {
        return new Seq<>(SortedOp.<T, K>by(stage, key));
    }

    /**
     * Keeps the {@code count} greatest elements, the greatest first and equal ones in their order.
     *
     * <pre>{@code
     * Seq.of(3, 9, 1, 7).top(2, Comparator.naturalOrder()).toList(); // => [9, 7]
     * }</pre>
     *
     * <p>Holds at most twice {@code count} elements, where {@link #sorted} would hold all. For the top of each group,
     * see {@link #topCollector}.
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public Seq<T> top(long count, Comparator<? super T> comparator) {
        return new Seq<>(new TopOp<T>(stage, count, comparator));
    }

    /**
     * Returns {@link #top} as a collector, to keep the greatest elements of each group without holding the rest.
     *
     * <pre>{@code
     * Collector<Integer, ?, List<Integer>> topTwo = Seq.topCollector(2, Comparator.naturalOrder());
     * Seq.of(3, 8, 9, 4, 1, 6, 7).collect(Collectors.groupingBy(n -> n % 2, topTwo)); // => {0=[8, 6], 1=[9, 7]}
     * }</pre>
     *
     * <p>Holds at most twice {@code count} elements of a group. It also serves a {@link Stream}, parallel or not.
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public static <T extends @Nullable Object> Collector<T, ?, List<T>> topCollector(
            long count, Comparator<? super T> comparator) {
        return Greatest.<T>collector(count, comparator);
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
        return new Seq<>(ReversedOp.<T>of(stage));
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
        return samples(Long.MAX_VALUE);
    }

    /** Like {@link #shuffled()}, drawing on {@code random}, which all runs share. On Android it needs API 35. */
    public Seq<T> shuffled(RandomGenerator random) {
        return samples(Long.MAX_VALUE, random);
    }

    /**
     * Keeps {@code count} elements chosen at random, in a random order; all of them if there are fewer.
     *
     * <pre>{@code
     * IntSeq.range(0, 1000).boxed().samples(3).distinct().count(); // => 3
     * }</pre>
     *
     * <p>Holds {@code count} elements, where {@link #shuffled} would hold all.
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public Seq<T> samples(long count) {
        return new Seq<>(new SamplesOp<T>(
                stage, count, bound -> ThreadLocalRandom.current().nextLong(bound)));
    }

    /** Like {@link #samples(long)}, drawing on {@code random}, which all runs share. On Android it needs API 35. */
    public Seq<T> samples(long count, RandomGenerator random) {
        requireNonNull(random, "random is null");
        return new Seq<>(new SamplesOp<T>(stage, count, random::nextLong));
    }

    /**
     * Merges sequences that are each sorted into one that is. On a tie, the earlier sequence comes first.
     *
     * <pre>{@code
     * Seq.mergeSorted(List.of(Seq.of(1, 4), Seq.of(2, 3)), Comparator.naturalOrder()).toList(); // => [1, 2, 3, 4]
     * }</pre>
     *
     * <p>Pulls the sequences, and holds one element of each. It does not check that they are sorted.
     */
    public static <T extends @Nullable Object> Seq<T> mergeSorted(
            List<? extends Iterable<? extends T>> sequences, Comparator<? super T> comparator) {
        return new Seq<>(new MergeSortedOp<T>(Seq.<T>stagesOf(sequences), comparator));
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
        return new Seq<>(new ConcatOp<T>(stage, Facades.<T>stage(other, "other")));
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
     * Inserts {@code elements} before {@code index}, and removes nothing. In a shorter sequence they go at the end.
     *
     * <pre>{@code
     * Seq.of(1, 4).splice(1, List.of(2, 3)).toList(); // => [1, 2, 3, 4]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code index} is negative
     */
    public Seq<T> splice(long index, Iterable<? extends T> elements) {
        return new Seq<>(SpliceOp.<T>of(stage, index, Facades.<T>stage(elements, "elements")));
    }

    /**
     * Puts {@code separator} between the elements.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).intersperse(0).toList(); // => [1, 0, 2, 0, 3]
     * }</pre>
     */
    public Seq<T> intersperse(T separator) {
        return new Seq<>(new IntersperseOp<T>(stage, separator));
    }

    /**
     * Takes turns with {@code other}, and goes on with the longer of the two. Pulls both.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).interleave(List.of(0)).toList(); // => [1, 0, 2, 3]
     * }</pre>
     */
    public Seq<T> interleave(Iterable<? extends T> other) {
        return new Seq<>(new InterleaveOp<T>(List.of(stage, Facades.<T>stage(other, "other"))));
    }

    /**
     * Gives an element from each sequence in turn, until all have ended. Pulls them all.
     *
     * <pre>{@code
     * Seq.interleaveAll(List.of(Seq.of(1, 4), Seq.of(2), Seq.of(3, 5))).toList(); // => [1, 2, 3, 4, 5]
     * }</pre>
     */
    public static <T extends @Nullable Object> Seq<T> interleaveAll(List<? extends Iterable<? extends T>> sequences) {
        return new Seq<>(new InterleaveOp<T>(Seq.<T>stagesOf(sequences)));
    }

    /**
     * Runs the sequence again and again, and ends only if a run is empty. {@link #memoize} a source that can be run
     * only once.
     *
     * <pre>{@code
     * Seq.of(1, 2).cycle().take(5).toList(); // => [1, 2, 1, 2, 1]
     * }</pre>
     */
    public Seq<T> cycle() {
        return new Seq<>(new CycleOp<T>(stage));
    }

    /**
     * Gives the elements of {@code fallback} if there are no others.
     *
     * <pre>{@code
     * Seq.<Integer>empty().ifEmpty(List.of(0)).toList(); // => [0]
     * }</pre>
     */
    public Seq<T> ifEmpty(Iterable<? extends T> fallback) {
        return new Seq<>(new FirstNonEmptyOp<T>(List.of(stage, Facades.<T>stage(fallback, "fallback"))));
    }

    /**
     * Gives the elements of the first sequence that has any. Those after it are not run.
     *
     * <pre>{@code
     * Seq.firstNonEmpty(List.of(Seq.empty(), Seq.of(1, 2), Seq.of(3))).toList(); // => [1, 2]
     * }</pre>
     */
    public static <T extends @Nullable Object> Seq<T> firstNonEmpty(List<? extends Iterable<? extends T>> sequences) {
        return new Seq<>(new FirstNonEmptyOp<T>(Seq.<T>stagesOf(sequences)));
    }

    /**
     * Combines the elements at the same position, until either side ends.
     *
     * <pre>{@code
     * Seq.of("a", "b", "c").zip(List.of(1, 2), String::repeat).toList(); // => [a, bb]
     * }</pre>
     *
     * <p>This side is drawn first, so {@code other} never loses an element. If {@code other} is shorter and its
     * {@linkplain #knownSize size is unknown}, this side loses one: it is drawn before {@code other} turns out to have
     * ended. That matters for a source that is consumed, such as a channel. If {@code other} is known to be empty, this
     * side is not run at all.
     */
    public <U extends @Nullable Object, R extends @Nullable Object> Seq<R> zip(
            Iterable<? extends U> other, BiFunction<? super T, ? super U, ? extends R> combiner) {
        return new Seq<>(new ZipOp<T, U, R>(stage, Facades.<U>stage(other, "other"), combiner));
    }

    /** Like {@link #zip(Iterable, BiFunction)}, giving the pairs themselves. */
    public <U extends @Nullable Object> Seq2<T, U> zip(Iterable<? extends U> other) {
        return new Seq2<T, U>(this.<U, Tuple2<T, U>>zip(other, Tuple2::new).stage);
    }

    /** Like {@link #zip(Iterable, BiFunction)}, for three sequences. */
    public <U extends @Nullable Object, V extends @Nullable Object, R extends @Nullable Object> Seq<R> zip(
            Iterable<? extends U> second,
            Iterable<? extends V> third,
            Function3<? super T, ? super U, ? super V, ? extends R> combiner) {
        return new Seq<>(new Zip3Op<T, U, V, R>(
                stage, Facades.<U>stage(second, "second"), Facades.<V>stage(third, "third"), combiner));
    }

    /**
     * Zips any number of sequences into lists, and stops at the shortest. Pulls them all. To pad the shorter of two, see
     * {@link #zipLongest}.
     *
     * <pre>{@code
     * Seq.zipAll(List.of(Seq.of(1, 2), Seq.of(3, 4), Seq.of(5, 6, 7))).toList(); // => [[1, 3, 5], [2, 4, 6]]
     * }</pre>
     *
     * <p>If the shortest sequence's {@linkplain #knownSize size is unknown}, each one before it loses an element.
     */
    public static <T extends @Nullable Object> Seq<List<T>> zipAll(List<? extends Iterable<? extends T>> sequences) {
        return new Seq<>(new ZipAllOp<T>(Seq.<T>stagesOf(sequences)));
    }

    /**
     * Pairs the elements at the same position until both sides end; the side that ends first goes on with its padding.
     *
     * <pre>{@code
     * Seq.of("a", "b").zipLongest(List.of(1), "?", 0).toList(); // => [(a, 1), (b, 0)]
     * }</pre>
     */
    public <U extends @Nullable Object> Seq2<T, U> zipLongest(Iterable<? extends U> other, T padding, U otherPadding) {
        return new Seq2<T, U>(new ZipLongestOp<T, U>(stage, Facades.<U>stage(other, "other"), padding, otherPadding));
    }

    /**
     * Pairs each element with each of {@code other}, which is run anew for every element.
     *
     * <pre>{@code
     * Seq.of("a", "b").cartesianProduct(List.of(1, 2)).toList(); // => [(a, 1), (a, 2), (b, 1), (b, 2)]
     * }</pre>
     */
    public <U extends @Nullable Object> Seq2<T, U> cartesianProduct(Iterable<? extends U> other) {
        Seq<U> seconds = new Seq<>(Facades.<U>stage(other, "other"));
        Seq<Tuple2<T, U>> pairs = this.<Tuple2<T, U>>flatMap(
                first -> seconds.<Tuple2<T, U>>map(second -> new Tuple2<T, U>(first, second)));
        return new Seq2<T, U>(ConcatOp.<Tuple2<T, U>>closing(pairs.stage, seconds.stage));
    }

    // region Sets

    /**
     * Gives the distinct elements of both sequences, in order of first appearance.
     *
     * <pre>{@code
     * Seq.of(1, 2, 1).union(List.of(3, 2)).toList(); // => [1, 2, 3]
     * }</pre>
     *
     * <p>Holds each distinct element.
     */
    public Seq<T> union(Iterable<? extends T> other) {
        return concat(other).distinct();
    }

    /**
     * Keeps the distinct elements that are also in {@code other}, and ends once it has met all of those.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3, 2).intersect(List.of(3, 2, 4)).toList(); // => [2, 3]
     * }</pre>
     *
     * <p>Reads {@code other} first, and holds its distinct elements.
     */
    public Seq<T> intersect(Iterable<? extends T> other) {
        return new Seq<>(IntersectOp.<T>of(stage, Facades.<T>stage(other, "other")));
    }

    /**
     * Keeps the distinct elements that are not in {@code other}. To keep repeats, {@link #filter} with a set.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3, 1).difference(List.of(2)).toList(); // => [1, 3]
     * }</pre>
     *
     * <p>Reads {@code other} first, and holds the distinct elements of both.
     */
    public Seq<T> difference(Iterable<? extends T> other) {
        return new Seq<>(DifferenceOp.<T>of(stage, Facades.<T>stage(other, "other")));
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
     * memoized sequence is garbage collected. An interrupt that ends the source is such a failure too.
     */
    public Seq<T> memoize() {
        return new Seq<>(new MemoizeOp<T>(stage));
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
        return new Seq<>(SingleUseOp.<T>of(stage));
    }

    /**
     * Runs {@code action} in each run, just before the first draw.
     *
     * <pre>{@code
     * List<String> log = new ArrayList<>();
     * Seq.of("a").onStart(() -> log.add("start")).forEach(log::add);
     * log; // => [start, a]
     * }</pre>
     */
    public Seq<T> onStart(Runnable action) {
        requireNonNull(action, "action is null");
        return new Seq<>(new DeferSource<T>(stage.given(), () -> {
            action.run();
            return stage;
        }));
    }

    /**
     * Runs {@code action} when a run that has started ends, whether by exhaustion, early stop or failure. The source is
     * closed first.
     *
     * <pre>{@code
     * List<String> log = new ArrayList<>();
     * Seq.of("a", "b").onFinish(() -> log.add("finish")).take(1).forEach(log::add);
     * log; // => [a, finish]
     * }</pre>
     */
    public Seq<T> onFinish(Runnable action) {
        requireNonNull(action, "action is null");
        Seq<T> finishing = Seq.<Runnable, T>using(() -> action, unused -> this, Runnable::run);
        return new Seq<>(ConcatOp.<T>closing(finishing.stage, stage));
    }

    /**
     * Runs {@code action} before the first draw of the first run only. Other runs wait for it, and if it fails they all
     * throw its failure.
     *
     * <pre>{@code
     * AtomicInteger setUps = new AtomicInteger();
     * Seq<Integer> numbers = Seq.of(1, 2).setUpOnce(setUps::incrementAndGet);
     * numbers.count() + numbers.count(); // => 4
     * setUps; // => 1
     * }</pre>
     */
    public Seq<T> setUpOnce(Runnable action) {
        return Seq.<T>empty().onStart(action).memoize().concat(this);
    }

    /**
     * Holds {@code lock} while an element is drawn and while the source is closed, and lets go of it while later stages
     * work.
     *
     * <pre>{@code
     * ReentrantLock lock = new ReentrantLock();
     * Seq.generate(lock::isLocked).withLock(lock).map(held -> held + " " + lock.isLocked()).first(); // => Some(true false)
     * }</pre>
     *
     * <p>Runs on several threads can thus share a source that is not thread-safe. The source may still change between
     * two draws.
     */
    public Seq<T> withLock(Lock lock) {
        return new Seq<>(new LockedStage<T>(stage, lock));
    }

    // region Failure

    /**
     * Returns a sequence whose runs throw {@code failure}, wrapped if it is checked.
     *
     * <pre>{@code
     * Seq.of(1).concat(Seq.failing(new IOException("gone"))).toList(); // => throws UncheckedIOException
     * }</pre>
     */
    public static <T extends @Nullable Object> Seq<T> failing(Exception failure) {
        requireNonNull(failure, "failure is null");
        return Seq.<T>defer(() -> {
            throw Unchecked.wrap(failure);
        });
    }

    /**
     * Transforms each element into a {@link Result}, so that an exception spoils one element and not the run. An
     * interrupt still ends the run. {@link Results} takes it from there.
     *
     * <pre>{@code
     * Seq.of("1", "x").mapCatching(Integer::parseInt).map(result -> result.orElse(0)).toList(); // => [1, 0]
     * }</pre>
     */
    public <R extends @Nullable Object> Seq<Result<R>> mapCatching(ThrowingFunction<? super T, ? extends R> mapper) {
        return new Seq<>(new MapCatchingOp<T, R>(stage, mapper));
    }

    /**
     * Goes on with the elements that {@code recovery} gives if the source or an earlier stage throws. The source is
     * closed first. An interrupt, an {@link Error} and a failure of a later stage pass through.
     *
     * <pre>{@code
     * Seq.of("1", "x", "3").map(Integer::parseInt).recover(failure -> List.of(-1)).toList(); // => [1, -1]
     * Seq.lines(Path.of("missing.txt")).recover(NoSuchFileException.class, failure -> List.of()).count(); // => 0
     * }</pre>
     */
    public Seq<T> recover(Function<? super Exception, ? extends Iterable<? extends T>> recovery) {
        return recover(Exception.class, recovery);
    }

    /**
     * Like {@link #recover(Function)}, for an exception that is a {@code type}, or {@linkplain Unchecked#match wraps} one.
     */
    public <X extends Exception> Seq<T> recover(
            Class<X> type, Function<? super X, ? extends Iterable<? extends T>> recovery) {
        requireNonNull(recovery, "recovery is null");
        return new Seq<>(new RecoverOp<T, X>(
                stage, type, failure -> Facades.<T>stage(recovery.apply(failure), "the recovery's result")));
    }

    // region Concurrency

    /**
     * Transforms up to {@code limit} elements at once, on at most as many workers, and keeps their order.
     *
     * <pre>{@code
     * Seq.iterate(1, n -> n + 1).mapConcurrent(4, n -> n * n).take(3).toList(); // => [1, 4, 9]
     * }</pre>
     *
     * <p>Holds at most {@code limit} elements, running or waiting for their turn. The rest of the pipeline stays on the
     * caller's thread, which passes results on between draws. Before an earlier stage closes a resource, such as that of
     * {@link #using}, it waits until the elements drawn so far have been mapped and passed on.
     *
     * <p>The first failure or an early stop interrupts the calls that are running, and waits for them. An exception is
     * thrown even if its result was not needed, unless it answers that interrupt: it has the interrupt among its
     * causes, or leaves the flag set. A failure does not wait for an idle source. It ends a wait in funjvm without an
     * interrupt, which would close a {@code FileChannel}, and interrupts the earlier stages only if they give no element
     * for another half second. The later stages are never interrupted.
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

    /**
     * Runs the source and the earlier stages on another thread, up to {@code capacity} elements ahead of the later
     * ones.
     *
     * <pre>{@code
     * Seq.iterate(1, n -> n + 1).prefetch(16).take(3).toList(); // => [1, 2, 3]
     * }</pre>
     *
     * <p>Holds {@code capacity} elements. A failure arrives after the elements before it, and a resource is closed only
     * once the later stages have handled them. An early stop interrupts the other thread, waits for it, and throws a failure that it had met.
     *
     * @throws IllegalArgumentException if {@code capacity} is less than 1
     */
    public Seq<T> prefetch(int capacity) {
        return prefetch(capacity, Threads.executor());
    }

    /** Like {@link #prefetch(int)}; each run occupies a thread of {@code executor}. */
    public Seq<T> prefetch(int capacity, Executor executor) {
        return new Seq<>(new PrefetchOp<T>(stage, capacity, executor));
    }

    /**
     * Applies {@code perPart} to stretches of this sequence on all cores, and combines the results in order. If
     * {@code combine} is associative, and joins two results as {@code perPart} would have for both stretches together,
     * the answer is the sequential one.
     *
     * <pre>{@code
     * Seq<Integer> numbers = IntSeq.rangeClosed(1, 100_000).boxed();
     * numbers.parallel(part -> part.sumLong(n -> n), Long::sum); // => 5000050000
     * Seq.of("a", "b", "c").parallel(part -> part.joinToString(""), String::concat); // => "abc"
     * }</pre>
     *
     * <p>Arrays, ranges, {@code ArrayList}s and the lists of {@code List.of} and {@link #toList} are split without copying. So is a text file of 1 MiB or more, at line
     * ends, if its charset is a Unicode or single-byte one, Shift_JIS, EUC, GBK or Big5. Any other source is read on the
     * caller's thread, in batches of up to 1,024 elements, of which about three for each worker are held at a time.
     * Its resources stay open until the workers have handled what was drawn from them.
     *
     * <p>The steps at the end of the pipeline that treat each element on its own, such as {@code map}, {@code filter},
     * {@code peek} and {@code flatMap}, run in the workers. They, {@code perPart} and {@code combine} are called from
     * several threads at once, and the source must not reuse one object for its elements. {@code perPart} is called at
     * least once, and a part may be empty. If it runs its stretch once, into {@link #sumLong} or a whole-number
     * {@code sum}, only the whole sum must fit a long; any other arithmetic must fit for each stretch.
     *
     * <p>The caller is one of the workers. Fewer than 1,024 elements stay on its thread, unless they prove slow; for a few
     * slow calls, see {@link #mapConcurrent}. A failure or an interrupt stops the other workers, even in an endless
     * {@code flatMap}, and is thrown once they have ended and closed what they opened.
     */
    public <R extends @Nullable Object> R parallel(
            Function<? super Seq<T>, ? extends R> perPart, BiFunction<? super R, ? super R, ? extends R> combine) {
        return this.<R>parallel(ParallelTerminal.allCores(), Threads.executor(), perPart, combine);
    }

    /**
     * Like {@link #parallel(Function, BiFunction)}, on the caller's thread and up to {@code workers - 1} of
     * {@code executor}'s. The caller does the work that a busy executor does not come to.
     *
     * @throws IllegalArgumentException if {@code workers} is less than 1
     */
    public <R extends @Nullable Object> R parallel(
            int workers,
            Executor executor,
            Function<? super Seq<T>, ? extends R> perPart,
            BiFunction<? super R, ? super R, ? extends R> combine) {
        return new ParallelTerminal<T, R>(workers, executor, Seq<T>::new, perPart, combine).run(stage);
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
        return new ToListTerminal<T>().run(stage);
    }

    /**
     * Returns the elements in a new array, of the type that {@code generator} makes.
     *
     * <pre>{@code
     * Seq.of("a", "b").toArray(String[]::new); // => [a, b]
     * }</pre>
     *
     * @throws ArrayStoreException if an element is not of that type
     */
    public <A extends @Nullable Object> A[] toArray(IntFunction<A[]> generator) {
        requireNonNull(generator, "generator is null");
        return Arrays.asList(Snapshot.<T>of(stage)).toArray(generator);
    }

    /**
     * Returns the distinct elements as an unmodifiable set, in order of first appearance.
     *
     * <pre>{@code
     * Seq.of(2, 1, 2).toSet(); // => [2, 1]
     * }</pre>
     */
    public Set<T> toSet() {
        return new ToSetTerminal<T>().run(stage);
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
        return this.<K, V>mapToPairs(key, value).toMap();
    }

    /** Like {@link #toMap(Function, Function)}; {@code merge} combines the earlier and the later value of a key. */
    public <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> toMap(
            Function<? super T, ? extends K> key,
            Function<? super T, ? extends V> value,
            BiFunction<? super V, ? super V, ? extends V> merge) {
        return this.<K, V>mapToPairs(key, value).toMap(merge);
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
        return ToMapTerminal.<K, V>sorted(this.<K, V>mapToPairs(key, value).stage, comparator);
    }

    /**
     * Adds the elements to {@code target}, and returns it.
     *
     * <pre>{@code
     * Seq.of(3, 1).into(new TreeSet<>(Set.of(2))); // => [1, 2, 3]
     * }</pre>
     */
    @CanIgnoreReturnValue
    public <C extends Collection<? super T>> C into(C target) {
        return new IntoTerminal<T, C>(target).run(stage);
    }

    /**
     * Gathers the elements with a {@link Collector} of the JDK or of any other library.
     *
     * <pre>{@code
     * Seq.of("a", "bc").collect(Collectors.averagingInt(String::length)); // => 1.5
     * }</pre>
     */
    public <R extends @Nullable Object> R collect(Collector<? super T, ?, R> collector) {
        return CollectTerminal.with(stage, requireNonNull(collector, "collector is null"));
    }

    /**
     * Returns the elements with each key, as unmodifiable lists in order of first appearance.
     *
     * <pre>{@code
     * Seq.of("a", "bc", "d").groupBy(String::length); // => {1=[a, d], 2=[bc]}
     * }</pre>
     */
    public <K extends @Nullable Object> Map<K, List<T>> groupBy(Function<? super T, ? extends K> key) {
        return new GroupByTerminal<T, K>(key).run(stage);
    }

    /**
     * Counts the elements with each key, in order of first appearance.
     *
     * <pre>{@code
     * Seq.of("a", "bc", "d").countBy(String::length); // => {1=2, 2=1}
     * }</pre>
     */
    public <K extends @Nullable Object> Map<K, Long> countBy(Function<? super T, ? extends K> key) {
        return new CountByTerminal<T, K>(key).run(stage);
    }

    /**
     * Returns the elements that pass {@code predicate}, and those that do not.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).partition(n -> n % 2 == 1); // => ([1, 3], [2])
     * }</pre>
     */
    public Tuple2<List<T>, List<T>> partition(Predicate<? super T> predicate) {
        return new PartitionTerminal<T>(predicate).run(stage);
    }

    /**
     * Returns the elements before and after the first occurrence of {@code separator}, if there is one.
     *
     * <pre>{@code
     * Seq.of(1, 0, 0, 2, 0).cut(List.of(0, 0)); // => Some(([1], [2, 0]))
     * }</pre>
     */
    public Option<Tuple2<List<T>, List<T>>> cut(List<? extends T> separator) {
        return new CutTerminal<T>(separator).run(stage);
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
        return new JoinToStringTerminal<T>(separator, prefix, suffix).run(stage);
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
        return new CountTerminal<T>().run(stage);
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
        return new FoldTerminal<T, R>(initial, accumulator).run(stage);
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
        return new ReduceTerminal<T>(accumulator).run(stage).toOption("fold");
    }

    /**
     * Adds up a number taken from each element.
     *
     * <pre>{@code
     * Seq.of("a", "bc").sumLong(String::length); // => 3
     * }</pre>
     *
     * @throws ArithmeticException if the whole sum does not fit a long; a part of it need not
     */
    public long sumLong(ToLongFunction<? super T> mapper) {
        return Stretch.<T>sum(new SumLongTerminal<T>(mapper), stage);
    }

    /**
     * Adds up a {@code double} taken from each element, compensating for rounding errors.
     *
     * <pre>{@code
     * Seq.repeat(0.1, 10).sumDouble(x -> x); // => 1.0
     * }</pre>
     */
    public double sumDouble(ToDoubleFunction<? super T> mapper) {
        return mapToDouble(mapper).sum();
    }

    /**
     * Multiplies a number taken from each element; without elements, the product is 1.
     *
     * <pre>{@code
     * Seq.of(2, 3, 4).productLong(n -> n); // => 24
     * }</pre>
     *
     * @throws ArithmeticException if the whole product does not fit a long; a part of it need not
     */
    public long productLong(ToLongFunction<? super T> mapper) {
        return new ProductLongTerminal<T>(mapper).run(stage);
    }

    /**
     * Returns the arithmetic mean of a number taken from each element, if there is one.
     *
     * <pre>{@code
     * Seq.of("a", "bc").mean(String::length); // => Some(1.5)
     * }</pre>
     */
    public Option<Double> mean(ToDoubleFunction<? super T> mapper) {
        return mapToDouble(mapper).mean();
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
        return new ExtremeTerminal<T>(Extreme.MIN, comparator).run(stage);
    }

    /** Like {@link #min(Comparator)}, in natural order. The elements must be {@link Comparable}. */
    public Option<@NonNull T> min() {
        return min(new NaturalOrder<T>());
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
        return new ExtremeByTerminal<T, K>(Extreme.MIN, key).run(stage);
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
        return new ExtremeTerminal<T>(Extreme.MAX, comparator).run(stage);
    }

    /** Like {@link #max(Comparator)}, in natural order. The elements must be {@link Comparable}. */
    public Option<@NonNull T> max() {
        return max(new NaturalOrder<T>());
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
        return new ExtremeByTerminal<T, K>(Extreme.MAX, key).run(stage);
    }

    /**
     * Returns the {@link #min} and the {@link #max} from one run, if there are elements.
     *
     * <pre>{@code
     * Seq.of(2, 3, 1).minMax(Comparator.naturalOrder()); // => Some((1, 3))
     * }</pre>
     */
    public Option<Tuple2<T, T>> minMax(Comparator<? super T> comparator) {
        return new MinMaxTerminal<T>(comparator).run(stage);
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
        return FirstTerminal.<T>option(stage);
    }

    /**
     * Returns the first element, even a null one, or {@code fallback} if there is none.
     *
     * <pre>{@code
     * Seq.of(1, 3).filter(n -> n > 5).firstOr(0); // => 0
     * }</pre>
     */
    public T firstOr(T fallback) {
        return new FirstTerminal<T>().run(stage).orElse(fallback);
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
        return new LastTerminal<T>().run(stage).toOption("lastOr, or filterNotNull before the search");
    }

    /**
     * Returns the last element, even a null one, or {@code fallback} if there is none.
     *
     * <pre>{@code
     * Seq.<Integer>empty().lastOr(0); // => 0
     * }</pre>
     */
    public T lastOr(T fallback) {
        return new LastTerminal<T>().run(stage).orElse(fallback);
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
        return new SingleTerminal<T>().run(stage);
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
        return new IndexOfElementTerminal<T>(element).run(stage);
    }

    /**
     * Returns the position of the first element that passes {@code predicate}, if there is one.
     *
     * <pre>{@code
     * Seq.of(1, 4, 6).indexOfFirst(n -> n % 2 == 0); // => Some(1)
     * }</pre>
     */
    public Option<Long> indexOfFirst(Predicate<? super T> predicate) {
        return new IndexOfTerminal<T>(predicate, /* last= */ false).run(stage);
    }

    /**
     * Returns the position of the last element that passes {@code predicate}, if there is one.
     *
     * <pre>{@code
     * Seq.of(1, 4, 6).indexOfLast(n -> n % 2 == 0); // => Some(2)
     * }</pre>
     */
    public Option<Long> indexOfLast(Predicate<? super T> predicate) {
        return new IndexOfTerminal<T>(predicate, /* last= */ true).run(stage);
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
        return indexOf(element).isSome();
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
        return new ForEachWhileTerminal<T>(requireNonNull(predicate, "predicate is null"), /* goOn= */ false)
                .run(stage);
    }

    /**
     * Tells whether {@code other} has equal elements in the same order, stopping at the first difference.
     *
     * <pre>{@code
     * Seq.of(1, 2).contentEquals(List.of(1, 2)); // => true
     * }</pre>
     */
    public boolean contentEquals(Iterable<? extends T> other) {
        Object pastEnd = new Object();
        return Seq.<@Nullable Object>from(this)
                .<@Nullable Object>zipLongest(other, pastEnd, pastEnd)
                .all(Objects::equals);
    }

    /**
     * Tells whether the first elements are equal to those of {@code prefix}.
     *
     * <pre>{@code
     * Seq.iterate(1, n -> n + 1).startsWith(List.of(1, 2)); // => true
     * }</pre>
     */
    public boolean startsWith(List<? extends T> prefix) {
        return take(requireNonNull(prefix, "prefix is null").size()).contentEquals(prefix);
    }

    /**
     * Tells whether the last elements are equal to those of {@code suffix}.
     *
     * <pre>{@code
     * Seq.of(1, 2, 3).endsWith(List.of(2, 3)); // => true
     * }</pre>
     */
    public boolean endsWith(List<? extends T> suffix) {
        return EndsWithTerminal.<T>test(stage, suffix);
    }

    /**
     * Tells whether no element is greater than the one after it, stopping at the first that is.
     *
     * <pre>{@code
     * Seq.of(3, 2, 2).isSorted(Comparator.reverseOrder()); // => true
     * Seq.of(1, 3, 2).isSorted(); // => false
     * }</pre>
     */
    public boolean isSorted(Comparator<? super T> comparator) {
        return new IsSortedTerminal<T>(comparator).run(stage);
    }

    /** Like {@link #isSorted(Comparator)}, in natural order. The elements must be {@link Comparable}. */
    public boolean isSorted() {
        return isSorted(new NaturalOrder<T>());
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
        new ForEachTerminal<T>(action).run(stage);
    }

    /**
     * Hands elements to {@code action} until it answers {@code false}, and tells whether it took them all. In a
     * producer, {@code seq.forEachWhile(out::emit)} passes a whole sequence on.
     *
     * <pre>{@code
     * Seq.of(1, 2, 1, 3).forEachWhile(new HashSet<>()::add); // => false
     * }</pre>
     */
    @CanIgnoreReturnValue
    public boolean forEachWhile(Predicate<? super T> action) {
        return new ForEachWhileTerminal<T>(action).run(stage);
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
    @Override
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
        return new Seq<T>(SingleUseOp.<T>owning(new StreamSource<T>(stream), stream));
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

    private static <T extends @Nullable Object> List<Stage<T>> stagesOf(
            List<? extends Iterable<? extends T>> sequences) {
        List<Stage<T>> stages = new ArrayList<>();
        for (Iterable<? extends T> sequence : requireNonNull(sequences, "sequences is null")) {
            stages.add(Facades.<T>stage(sequence, "one of the sequences"));
        }
        return stages;
    }
}
