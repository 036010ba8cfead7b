package dev.funjvm.iter;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.funjvm.iter.internal.kernel.LastResort;
import dev.funjvm.iter.internal.kernel.Puller;
import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.support.Checks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One run of a sequence, pulled an element at a time. It closes itself at the end and on failure; to leave earlier,
 * hold it in a {@code try}. An abandoned cursor is closed after garbage collection, as a last resort.
 *
 * <p>A cursor is for one thread at a time. To pull several sequences in lock step, pull their {@link Seq#zipAll}.
 */
public final class Cursor<T extends @Nullable Object> implements Iterator<T>, AutoCloseable {
    private final Puller<T> puller;
    private boolean ready;
    private @Nullable LastResort lastResort;

    Cursor(Stage<T> stage) {
        puller = new Puller<>(stage);
    }

    /**
     * Tells whether an element is left, drawing it if need be.
     *
     * <pre>{@code
     * Seq.of(1).pull().hasNext(); // => true
     * }</pre>
     */
    @Override
    public boolean hasNext() {
        if (!ready) {
            try {
                ready = puller.advance();
                if (lastResort == null && puller.holdsResource()) {
                    lastResort = LastResort.guarding(puller);
                }
            } finally {
                if (lastResort != null) {
                    lastResort.keepAlive();
                }
            }
        }
        return ready;
    }

    /**
     * Returns the next element.
     *
     * <pre>{@code
     * Seq.of("a", "b").pull().next(); // => "a"
     * }</pre>
     *
     * @throws NoSuchElementException if none is left
     */
    @Override
    @CanIgnoreReturnValue
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException("the cursor has no more elements");
        }
        ready = false;
        return puller.current();
    }

    /**
     * Returns the next element without moving past it.
     *
     * <pre>{@code
     * Cursor<String> cursor = Seq.of("a", "b").pull();
     * cursor.peek(); // => "a"
     * cursor.next(); // => "a"
     * }</pre>
     *
     * @throws NoSuchElementException if none is left
     */
    public T peek() {
        T element = next();
        ready = true;
        return element;
    }

    /**
     * Returns the next {@code count} elements as an unmodifiable list, or as many as are left. It draws no more.
     *
     * <pre>{@code
     * Cursor<Integer> cursor = Seq.of(1, 2, 3).pull();
     * cursor.take(2); // => [1, 2]
     * cursor.take(2); // => [3]
     * }</pre>
     *
     * @throws IllegalArgumentException if {@code count} is negative
     */
    @CanIgnoreReturnValue
    public List<T> take(int count) {
        Checks.notNegative(count, "count");
        List<T> taken = new ArrayList<>();
        while (taken.size() < count && hasNext()) {
            taken.add(next());
        }
        return Collections.unmodifiableList(taken);
    }

    /**
     * Returns the next elements that pass {@code predicate}, as an unmodifiable list. The first one that fails stays
     * in the cursor.
     *
     * <pre>{@code
     * Cursor<String> cursor = Seq.of("# title", "# date", "text").pull();
     * cursor.takeWhile(line -> line.startsWith("#")); // => [# title, # date]
     * cursor.next(); // => "text"
     * }</pre>
     */
    @CanIgnoreReturnValue
    public List<T> takeWhile(Predicate<? super T> predicate) {
        requireNonNull(predicate, "predicate is null");
        List<T> taken = new ArrayList<>();
        while (hasNext() && predicate.test(peek())) {
            taken.add(next());
        }
        return Collections.unmodifiableList(taken);
    }

    /**
     * Returns the elements that are left as a sequence that can be run once. That run closes this cursor
     * when it ends.
     *
     * <pre>{@code
     * try (Cursor<String> lines = Seq.of("name", "Ada", "Bo").pull()) {
     *     String header = lines.next();
     *     lines.rest().map(line -> header + "=" + line).toList(); // => [name=Ada, name=Bo]
     * }
     * }</pre>
     */
    public Seq<T> rest() {
        return Seq.<T>once(this);
    }

    /**
     * Ends the run and closes what it opened. Later calls do nothing.
     *
     * <pre>{@code
     * Cursor<Integer> cursor = Seq.of(1, 2).pull();
     * cursor.close();
     * cursor.hasNext(); // => false
     * }</pre>
     */
    @Override
    public void close() {
        ready = false;
        puller.close();
        if (lastResort != null) {
            lastResort.dismiss();
        }
    }
}
