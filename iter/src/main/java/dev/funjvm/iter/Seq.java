package dev.funjvm.iter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.ChunkOp;
import dev.funjvm.iter.internal.operator.ConcatStage;
import dev.funjvm.iter.internal.operator.FilterOp;
import dev.funjvm.iter.internal.operator.FlatMapOp;
import dev.funjvm.iter.internal.operator.MapOp;
import dev.funjvm.iter.internal.operator.PeekOp;
import dev.funjvm.iter.internal.operator.TakeOp;
import dev.funjvm.iter.internal.operator.ZipOp;
import dev.funjvm.iter.internal.source.ArraySource;
import dev.funjvm.iter.internal.source.IterateSource;
import dev.funjvm.iter.internal.source.OneShot;
import dev.funjvm.iter.internal.source.ProduceSource;
import dev.funjvm.iter.internal.source.UsingSource;
import dev.funjvm.iter.internal.terminal.Count;
import dev.funjvm.iter.internal.terminal.First;
import dev.funjvm.iter.internal.terminal.Fold;
import dev.funjvm.iter.internal.terminal.ForEach;
import dev.funjvm.iter.internal.terminal.ForEachWhile;
import dev.funjvm.iter.internal.terminal.SumLong;
import dev.funjvm.iter.internal.terminal.ToList;
import dev.funjvm.iter.internal.text.LinesSource;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.ThrowingConsumer;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.ThrowingSupplier;
import dev.funjvm.mo.effect.Threads;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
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

    /** Names the type without running the sequence. */
    @Override
    public String toString() {
        return "Seq(...)";
    }
}
