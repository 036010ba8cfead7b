package dev.funjvm.iter;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.combine.ConcatOp;
import dev.funjvm.iter.internal.operator.pair.FilterKeysOp;
import dev.funjvm.iter.internal.operator.pair.FilterValuesOp;
import dev.funjvm.iter.internal.operator.pair.MapKeysOp;
import dev.funjvm.iter.internal.operator.pair.MapValuesOp;
import dev.funjvm.iter.internal.operator.pair.NonNullPairsOp;
import dev.funjvm.iter.internal.operator.pair.PairDropWhileOp;
import dev.funjvm.iter.internal.operator.pair.PairFilterOp;
import dev.funjvm.iter.internal.operator.pair.PairMapOp;
import dev.funjvm.iter.internal.operator.pair.PairPeekOp;
import dev.funjvm.iter.internal.operator.pair.PairTakeWhileOp;
import dev.funjvm.iter.internal.source.EntrySource;
import dev.funjvm.iter.internal.terminal.CountTerminal;
import dev.funjvm.iter.internal.terminal.pair.GroupByKeyTerminal;
import dev.funjvm.iter.internal.terminal.pair.PairFoldTerminal;
import dev.funjvm.iter.internal.terminal.pair.PairForEachWhileTerminal;
import dev.funjvm.iter.internal.terminal.pair.PairIntoTerminal;
import dev.funjvm.iter.internal.terminal.pair.ToMapTerminal;
import dev.funjvm.iter.internal.terminal.pair.ToMergedMapTerminal;
import dev.funjvm.iter.internal.terminal.pair.UnzipTerminal;
import dev.funjvm.mo.Function3;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.ThrowingConsumer;
import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.effect.Threads;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A lazy sequence of pairs, whose callbacks take a key and a value. It keeps the same {@linkplain dev.funjvm.iter
 * contract} as {@link Seq}. Keys may repeat.
 *
 * @param <K> the type of the keys, which may be null
 * @param <V> the type of the values, which may be null
 */
public final class Seq2<K extends @Nullable Object, V extends @Nullable Object> implements Pullable<Tuple2<K, V>> {
    final Stage<Tuple2<K, V>> stage;

    Seq2(Stage<Tuple2<K, V>> stage) {
        this.stage = stage;
    }

    // region Sources

    /**
     * Returns a sequence without pairs.
     *
     * <pre>{@code
     * Seq2.empty().toMap(); // => {}
     * }</pre>
     */
    public static <K extends @Nullable Object, V extends @Nullable Object> Seq2<K, V> empty() {
        return from(List.<Tuple2<K, V>>of());
    }

    /**
     * Returns a sequence of the given keys and values.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).toList(); // => [(a, 1), (b, 2)]
     * }</pre>
     */
    public static <K extends @Nullable Object, V extends @Nullable Object> Seq2<K, V> of(K key, V value) {
        return from(List.of(new Tuple2<K, V>(key, value)));
    }

    /** Like {@link #of(Object, Object)}, with two pairs. */
    public static <K extends @Nullable Object, V extends @Nullable Object> Seq2<K, V> of(
            K key1, V value1, K key2, V value2) {
        return from(List.of(new Tuple2<K, V>(key1, value1), new Tuple2<K, V>(key2, value2)));
    }

    /** Like {@link #of(Object, Object)}, with three pairs. */
    public static <K extends @Nullable Object, V extends @Nullable Object> Seq2<K, V> of(
            K key1, V value1, K key2, V value2, K key3, V value3) {
        return from(List.of(
                new Tuple2<K, V>(key1, value1), new Tuple2<K, V>(key2, value2), new Tuple2<K, V>(key3, value3)));
    }

    /**
     * Returns a sequence that reads the entries of a map, or some tuples, afresh on each run.
     *
     * <pre>{@code
     * Seq2.from(Map.of("a", 1)).toList(); // => [(a, 1)]
     * Seq2.from(Seq.of("a", "bc").map(word -> Tuple2.of(word, word.length()))).toMap(); // => {a=1, bc=2}
     * }</pre>
     */
    public static <K extends @Nullable Object, V extends @Nullable Object> Seq2<K, V> from(
            Map<? extends K, ? extends V> map) {
        return new Seq2<>(new EntrySource<K, V>(map));
    }

    /** Like {@link #from(Map)}, for tuples. A run throws {@link NullPointerException} on a null tuple. */
    public static <K extends @Nullable Object, V extends @Nullable Object> Seq2<K, V> from(
            Iterable<? extends Tuple2<? extends K, ? extends V>> pairs) {
        return new Seq2<>(stageOf(pairs, "pairs"));
    }

    /**
     * Returns the pairs that a plain loop emits, under the rules of {@link Seq#produce}.
     *
     * <pre>{@code
     * Seq2<Integer, Integer> squares = Seq2.produce(out -> {
     *     for (int n = 1; out.emit(n, n * n); n++) {}
     * });
     * squares.take(3).toMap(); // => {1=1, 2=4, 3=9}
     * }</pre>
     */
    public static <K extends @Nullable Object, V extends @Nullable Object> Seq2<K, V> produce(
            ThrowingConsumer<? super Emitter2<K, V>> producer) {
        return Seq2.<K, V>produce(Threads.executor(), producer);
    }

    /** Like {@link #produce(ThrowingConsumer)}; when pulled, the loop occupies a thread of {@code executor}. */
    public static <K extends @Nullable Object, V extends @Nullable Object> Seq2<K, V> produce(
            Executor executor, ThrowingConsumer<? super Emitter2<K, V>> producer) {
        requireNonNull(producer, "producer is null");
        return over(Seq.<Tuple2<K, V>>produce(executor, tuples -> {
            Emitter2<K, V> out = (key, value) -> tuples.emit(new Tuple2<K, V>(key, value));
            producer.accept(out);
        }));
    }

    // region Transforming

    /**
     * Returns the keys, with any repeats.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2, "a", 3).keys().toList(); // => [a, b, a]
     * }</pre>
     */
    public Seq<K> keys() {
        return toSeq().<K>map(Tuple2::first);
    }

    /**
     * Returns the values.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).values().toList(); // => [1, 2]
     * }</pre>
     */
    public Seq<V> values() {
        return toSeq().<V>map(Tuple2::second);
    }

    /**
     * Views the pairs as tuples, for the operators that only {@link Seq} has. {@link #from(Iterable)} leads back.
     *
     * <pre>{@code
     * Seq2.from(Seq2.of("a", 1, "b", 2).toSeq().reversed()).toList(); // => [(b, 2), (a, 1)]
     * }</pre>
     */
    public Seq<Tuple2<K, V>> toSeq() {
        return new Seq<>(stage);
    }

    /**
     * Exchanges keys and values.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).swap().toMap(); // => {1=a, 2=b}
     * }</pre>
     */
    public Seq2<V, K> swap() {
        return over(toSeq().map(Tuple2::swap));
    }

    /**
     * Turns each pair into one value. To get pairs again, see {@link #mapEntries}.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).map(String::repeat).toList(); // => [a, bb]
     * }</pre>
     */
    public <R extends @Nullable Object> Seq<R> map(BiFunction<? super K, ? super V, ? extends R> mapper) {
        return new Seq<>(new PairMapOp<K, V, R>(stage, mapper));
    }

    /**
     * Transforms each key.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).mapKeys(key -> key + "!").toMap(); // => {a!=1, b!=2}
     * }</pre>
     */
    public <R extends @Nullable Object> Seq2<R, V> mapKeys(Function<? super K, ? extends R> mapper) {
        return new Seq2<>(new MapKeysOp<K, V, R>(stage, mapper));
    }

    /**
     * Transforms each value.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).mapValues(n -> n * 10).toMap(); // => {a=10, b=20}
     * }</pre>
     */
    public <R extends @Nullable Object> Seq2<K, R> mapValues(Function<? super V, ? extends R> mapper) {
        return new Seq2<>(new MapValuesOp<K, V, R>(stage, mapper));
    }

    /**
     * Turns each pair into another.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).mapEntries((key, n) -> Tuple2.of(key + n, -n)).toMap(); // => {a1=-1, b2=-2}
     * }</pre>
     */
    public <A extends @Nullable Object, B extends @Nullable Object> Seq2<A, B> mapEntries(
            BiFunction<? super K, ? super V, Tuple2<A, B>> mapper) {
        return over(this.<Tuple2<A, B>>map(mapper).map(pair -> requireNonNull(pair, "mapper returned null")));
    }

    /**
     * Replaces each pair with the elements of an iterable, which are read only as far as needed.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).flatMap((key, n) -> Collections.nCopies(n, key)).toList(); // => [a, b, b]
     * }</pre>
     */
    public <R extends @Nullable Object> Seq<R> flatMap(
            BiFunction<? super K, ? super V, ? extends Iterable<? extends R>> mapper) {
        return this.<Iterable<? extends R>>map(mapper).<R>flatMap(elements -> elements);
    }

    /**
     * Shows each pair to {@code action} as it passes.
     *
     * <pre>{@code
     * Map<String, Integer> seen = new HashMap<>();
     * Seq2.of("a", 1, "b", 2).peek(seen::put).first(); // => Some((a, 1))
     * seen; // => {a=1}
     * }</pre>
     */
    public Seq2<K, V> peek(BiConsumer<? super K, ? super V> action) {
        return new Seq2<>(new PairPeekOp<K, V>(stage, action));
    }

    /**
     * Goes on with {@code other} after the last pair. Chains of any length are safe.
     *
     * <pre>{@code
     * Seq2.of("a", 1).concat(Seq2.of("b", 2)).toMap(); // => {a=1, b=2}
     * }</pre>
     */
    public Seq2<K, V> concat(Iterable<? extends Tuple2<? extends K, ? extends V>> other) {
        return new Seq2<>(new ConcatOp<Tuple2<K, V>>(stage, stageOf(other, "other")));
    }

    /**
     * Sorts the pairs by key. Pairs with equal keys keep their order.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2, "a", 3).sortedByKey(Comparator.naturalOrder()).toList(); // => [(a, 1), (a, 3), (b, 2)]
     * }</pre>
     *
     * <p>Holds all the pairs.
     */
    public Seq2<K, V> sortedByKey(Comparator<? super K> comparator) {
        requireNonNull(comparator, "comparator is null");
        return over(toSeq().sorted((left, right) -> comparator.compare(left.first(), right.first())));
    }

    /**
     * Sorts the pairs by value. Pairs with equal values keep their order.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).sortedByValue(Comparator.reverseOrder()).toList(); // => [(b, 2), (a, 1)]
     * }</pre>
     *
     * <p>Holds all the pairs.
     */
    public Seq2<K, V> sortedByValue(Comparator<? super V> comparator) {
        requireNonNull(comparator, "comparator is null");
        return over(toSeq().sorted((left, right) -> comparator.compare(left.second(), right.second())));
    }

    /**
     * Remembers the pairs as they are drawn, so that all runs share one pass, as {@link Seq#memoize} does.
     *
     * <pre>{@code
     * AtomicInteger calls = new AtomicInteger();
     * Seq2<String, Integer> once = Seq2.of("a", 1, "b", 2).mapValues(calls::addAndGet).memoize();
     * once.toList(); // => [(a, 1), (b, 3)]
     * once.toList(); // => [(a, 1), (b, 3)]
     * }</pre>
     *
     * <p>Holds every pair drawn so far.
     */
    public Seq2<K, V> memoize() {
        return over(toSeq().memoize());
    }

    // region Selecting

    /**
     * Keeps the pairs that pass {@code predicate}.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2, "a", 3).filter((key, n) -> n > 1).toList(); // => [(b, 2), (a, 3)]
     * }</pre>
     */
    public Seq2<K, V> filter(BiPredicate<? super K, ? super V> predicate) {
        return new Seq2<>(new PairFilterOp<K, V>(stage, predicate));
    }

    /**
     * Keeps the pairs whose key passes {@code predicate}.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2, "a", 3).filterKeys("a"::equals).toList(); // => [(a, 1), (a, 3)]
     * }</pre>
     */
    public Seq2<K, V> filterKeys(Predicate<? super K> predicate) {
        return new Seq2<>(new FilterKeysOp<K, V>(stage, predicate));
    }

    /**
     * Keeps the pairs whose value passes {@code predicate}.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2, "a", 3).filterValues(n -> n % 2 == 0).toList(); // => [(b, 2)]
     * }</pre>
     */
    public Seq2<K, V> filterValues(Predicate<? super V> predicate) {
        return new Seq2<>(new FilterValuesOp<K, V>(stage, predicate));
    }

    /**
     * Keeps the first {@code count} pairs, and draws no more.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).take(1).toList(); // => [(a, 1)]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public Seq2<K, V> take(long count) {
        return over(toSeq().take(count));
    }

    /**
     * Keeps the pairs before the first one that fails {@code predicate}.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2, "a", 3).takeWhile((key, n) -> key.equals("a")).toList(); // => [(a, 1)]
     * }</pre>
     */
    public Seq2<K, V> takeWhile(BiPredicate<? super K, ? super V> predicate) {
        return new Seq2<>(new PairTakeWhileOp<K, V>(stage, predicate));
    }

    /**
     * Leaves out the first {@code count} pairs.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).drop(1).toList(); // => [(b, 2)]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    public Seq2<K, V> drop(long count) {
        return over(toSeq().drop(count));
    }

    /**
     * Leaves out the pairs before the first one that fails {@code predicate}.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2, "a", 3).dropWhile((key, n) -> key.equals("a")).toList(); // => [(b, 2), (a, 3)]
     * }</pre>
     */
    public Seq2<K, V> dropWhile(BiPredicate<? super K, ? super V> predicate) {
        return new Seq2<>(new PairDropWhileOp<K, V>(stage, predicate));
    }

    /**
     * Keeps the first pair for each key.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2, "a", 3).distinctByKey().toList(); // => [(a, 1), (b, 2)]
     * }</pre>
     *
     * <p>Holds the keys seen so far.
     */
    public Seq2<K, V> distinctByKey() {
        return over(toSeq().distinctBy(Tuple2::first));
    }

    // region Collecting

    /**
     * Returns the pairs as an unmodifiable list.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).toList(); // => [(a, 1), (b, 2)]
     * }</pre>
     */
    public List<Tuple2<K, V>> toList() {
        return toSeq().toList();
    }

    /**
     * Returns the pairs as an unmodifiable map, in the order in which the keys first appear.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).toMap(); // => {a=1, b=2}
     * Seq2.of("a", 1, "b", 2, "a", 3).toMap(); // => throws IllegalStateException
     * Seq2.of("a", 1, "b", 2, "a", 3).toMap(Integer::sum); // => {a=4, b=2}
     * }</pre>
     *
     * @throws IllegalStateException if a key repeats
     */
    public Map<K, V> toMap() {
        return ToMapTerminal.<K, V>linked(stage);
    }

    /** Like {@link #toMap()}, but a repeated key gets {@code merge(earlier value, later value)}. */
    public Map<K, V> toMap(BiFunction<? super V, ? super V, ? extends V> merge) {
        return new ToMergedMapTerminal<K, V>(merge).run(stage);
    }

    /**
     * Puts the pairs into {@code target}, replacing the value of a key that is there, and returns it.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2, "a", 3).into(new TreeMap<>(Map.of("c", 0))); // => {a=3, b=2, c=0}
     * }</pre>
     */
    @CanIgnoreReturnValue
    public <M extends Map<? super K, ? super V>> M into(M target) {
        return new PairIntoTerminal<K, V, M>(target).run(stage);
    }

    /**
     * Gathers the values of each key, in order of appearance. The map and its lists are unmodifiable.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2, "a", 3).groupByKey(); // => {a=[1, 3], b=[2]}
     * }</pre>
     */
    public Map<K, List<V>> groupByKey() {
        return new GroupByKeyTerminal<K, V>().run(stage);
    }

    /**
     * Returns the keys and the values as two unmodifiable lists, in one run.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).unzip(); // => ([a, b], [1, 2])
     * }</pre>
     *
     * <p>For two lazy sequences, which each run the pipeline, see {@link #keys} and {@link #values}.
     */
    public Tuple2<List<K>, List<V>> unzip() {
        return new UnzipTerminal<K, V>().run(stage);
    }

    // region Reducing

    /**
     * Counts the pairs by running the whole pipeline.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).count(); // => 2
     * }</pre>
     */
    public long count() {
        return toSeq().count();
    }

    /**
     * Combines the pairs from the left, starting with {@code initial}.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).fold("", (text, key, n) -> text + key + n); // => "a1b2"
     * }</pre>
     */
    public <R extends @Nullable Object> R fold(
            R initial, Function3<? super R, ? super K, ? super V, ? extends R> accumulator) {
        return new PairFoldTerminal<K, V, R>(initial, accumulator).run(stage);
    }

    // region Searching

    /**
     * Returns the first pair, if there is one.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).first(); // => Some((a, 1))
     * }</pre>
     */
    public Option<Tuple2<K, V>> first() {
        return toSeq().first();
    }

    /**
     * Returns the last pair, if there is one.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).last(); // => Some((b, 2))
     * }</pre>
     */
    public Option<Tuple2<K, V>> last() {
        return toSeq().last();
    }

    /**
     * Returns the first pair that passes {@code predicate}, if there is one.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2, "a", 3).find((key, n) -> n > 1); // => Some((b, 2))
     * }</pre>
     */
    public Option<Tuple2<K, V>> find(BiPredicate<? super K, ? super V> predicate) {
        return filter(predicate).first();
    }

    /**
     * Tells whether there is no pair, drawing at most one.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).drop(2).isEmpty(); // => true
     * }</pre>
     */
    public boolean isEmpty() {
        return toSeq().isEmpty();
    }

    /**
     * Tells whether some pair passes {@code predicate}, and stops at the first that does.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).any((key, n) -> n > 1); // => true
     * }</pre>
     */
    public boolean any(BiPredicate<? super K, ? super V> predicate) {
        return !none(predicate);
    }

    /**
     * Tells whether every pair passes {@code predicate}, and stops at the first that does not.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).all((key, n) -> n > 1); // => false
     * }</pre>
     */
    public boolean all(BiPredicate<? super K, ? super V> predicate) {
        return forEachWhile(requireNonNull(predicate, "predicate is null"));
    }

    /**
     * Tells whether no pair passes {@code predicate}, and stops at the first that does.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).none((key, n) -> n > 2); // => true
     * }</pre>
     */
    public boolean none(BiPredicate<? super K, ? super V> predicate) {
        return filter(predicate).isEmpty();
    }

    // region Running

    /**
     * Hands each key and value to {@code action}.
     *
     * <pre>{@code
     * StringBuilder text = new StringBuilder();
     * Seq2.of("a", 1, "b", 2).forEach((key, n) -> text.append(key).append(n));
     * text; // => "a1b2"
     * }</pre>
     */
    public void forEach(BiConsumer<? super K, ? super V> action) {
        new CountTerminal<Tuple2<K, V>>().run(new PairPeekOp<K, V>(stage, action));
    }

    /** Like {@link #forEach(BiConsumer)}, with each pair as a tuple. */
    @Override
    public void forEach(Consumer<? super Tuple2<K, V>> action) {
        toSeq().forEach(action);
    }

    /**
     * Hands pairs to {@code action} until it answers {@code false}, and tells whether it took them all. In a producer,
     * {@code pairs.forEachWhile(out::emit)} passes a whole sequence on.
     *
     * <pre>{@code
     * Map<String, Integer> firsts = new HashMap<>();
     * Seq2.of("a", 1, "b", 2, "a", 3).forEachWhile((key, n) -> firsts.putIfAbsent(key, n) == null); // => false
     * }</pre>
     */
    @CanIgnoreReturnValue
    public boolean forEachWhile(BiPredicate<? super K, ? super V> action) {
        return new PairForEachWhileTerminal<K, V>(action).run(stage);
    }

    /**
     * Starts a run that is pulled a pair at a time. Close it when leaving early.
     *
     * <pre>{@code
     * try (Cursor<Tuple2<String, Integer>> cursor = Seq2.of("a", 1, "b", 2).pull()) {
     *     cursor.next(); // => (a, 1)
     * }
     * }</pre>
     */
    @Override
    public Cursor<Tuple2<K, V>> pull() {
        return toSeq().pull();
    }

    /**
     * Serves {@code for} loops, with the same caution as {@link Seq#iterator}.
     *
     * <pre>{@code
     * Seq2.of("a", 1, "b", 2).iterator().next(); // => (a, 1)
     * }</pre>
     */
    @Override
    public Iterator<Tuple2<K, V>> iterator() {
        return pull();
    }

    /** Names the type without running the sequence. */
    @Override
    public String toString() {
        return "Seq2(...)";
    }

    private static <K extends @Nullable Object, V extends @Nullable Object> Seq2<K, V> over(Seq<Tuple2<K, V>> tuples) {
        return new Seq2<>(tuples.stage);
    }

    /** The stage for an argument called {@code name}. Only tuples from outside a {@code Seq2} can be null. */
    @SuppressWarnings("unchecked") // A tuple only gives its values out.
    private static <K extends @Nullable Object, V extends @Nullable Object> Stage<Tuple2<K, V>> stageOf(
            Iterable<? extends Tuple2<? extends K, ? extends V>> pairs, String name) {
        Stage<Tuple2<K, V>> tuples = Facades.<Tuple2<K, V>>stage((Iterable<Tuple2<K, V>>) pairs, name);
        return pairs instanceof Seq2<?, ?> ? tuples : NonNullPairsOp.<Tuple2<K, V>>of(tuples);
    }
}
