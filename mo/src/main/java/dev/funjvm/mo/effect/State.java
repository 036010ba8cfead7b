package dev.funjvm.mo.effect;

import static java.util.Objects.requireNonNull;

import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.Unit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A computation that reads and replaces a state as it yields a value, with no mutable variable.
 *
 * <p>Any number of steps can be chained, in a loop or by recursion, without overflowing the stack.
 *
 * @param <S> the type of the state
 * @param <T> the type of the value
 */
public final class State<S extends @Nullable Object, T extends @Nullable Object> {
    private sealed interface Node<S extends @Nullable Object> {}

    private record Step<S extends @Nullable Object>(Function<? super S, ? extends Tuple2<?, ? extends S>> transition)
            implements Node<S> {}

    private record Chain<S extends @Nullable Object, T extends @Nullable Object>(
            State<S, T> source, Function<? super T, ? extends State<S, ?>> next) implements Node<S> {
        @SuppressWarnings("unchecked") // The loop hands each chain the value of its own source.
        Node<S> resume(Tuple2<?, ?> stepped) {
            return requireNonNull(next.apply(((Tuple2<T, ?>) stepped).first()), "mapper returned null").node;
        }
    }

    private final Node<S> node;

    private State(Node<S> node) {
        this.node = node;
    }

    /**
     * Describes one step, from a state to a value and the next state.
     *
     * <pre>{@code
     * State<Integer, String> nextId = State.of(n -> Tuple2.of("id-" + n, n + 1));
     * nextId.run(7); // => (id-7, 8)
     * }</pre>
     */
    public static <S extends @Nullable Object, T extends @Nullable Object> State<S, T> of(
            Function<? super S, ? extends Tuple2<? extends T, ? extends S>> transition) {
        requireNonNull(transition, "transition is null");
        return new State<>(new Step<S>(transition));
    }

    /**
     * Yields {@code value} and leaves the state alone.
     *
     * <pre>{@code
     * State.constant("a").run(7); // => (a, 7)
     * }</pre>
     */
    public static <S extends @Nullable Object, T extends @Nullable Object> State<S, T> constant(T value) {
        return of(state -> new Tuple2<T, S>(value, state));
    }

    /**
     * Yields the state.
     *
     * <pre>{@code
     * State.get().run(7); // => (7, 7)
     * }</pre>
     */
    public static <S extends @Nullable Object> State<S, S> get() {
        return of(state -> new Tuple2<S, S>(state, state));
    }

    /**
     * Replaces the state.
     *
     * <pre>{@code
     * State.set(0).run(7); // => (Unit, 0)
     * }</pre>
     */
    public static <S extends @Nullable Object> State<S, Unit> set(S state) {
        return modify(previous -> state);
    }

    /**
     * Transforms the state.
     *
     * <pre>{@code
     * State.<Integer>modify(n -> n + 1).run(7); // => (Unit, 8)
     * }</pre>
     */
    public static <S extends @Nullable Object> State<S, Unit> modify(Function<? super S, ? extends S> mapper) {
        requireNonNull(mapper, "mapper is null");
        return of(state -> new Tuple2<Unit, S>(Unit.INSTANCE, mapper.apply(state)));
    }

    /**
     * Transforms the value.
     *
     * <pre>{@code
     * State.<Integer>get().map(n -> "id-" + n).run(7); // => (id-7, 7)
     * }</pre>
     */
    public <R extends @Nullable Object> State<S, R> map(Function<? super T, ? extends R> mapper) {
        requireNonNull(mapper, "mapper is null");
        return flatMap(value -> State.<S, R>constant(mapper.apply(value)));
    }

    /**
     * Continues with a computation that depends on the value, and starts from the state that this one left.
     *
     * <pre>{@code
     * State<Integer, String> nextId = State.of(n -> Tuple2.of("id-" + n, n + 1));
     * nextId.flatMap(first -> nextId.map(second -> List.of(first, second))).run(1); // => ([id-1, id-2], 3)
     * }</pre>
     */
    public <R extends @Nullable Object> State<S, R> flatMap(
            Function<? super T, ? extends State<S, ? extends R>> mapper) {
        requireNonNull(mapper, "mapper is null");
        return new State<>(new Chain<S, T>(this, mapper));
    }

    /**
     * Runs the steps from {@code initial}, and returns the value and the final state.
     *
     * <pre>{@code
     * State.<String>modify(text -> text + "!").map(unit -> "done").run("go"); // => (done, go!)
     * }</pre>
     */
    @SuppressWarnings("unchecked") // The last value is that of this computation.
    public Tuple2<T, S> run(S initial) {
        Deque<Chain<S, ?>> waiting = new ArrayDeque<>();
        Node<S> current = node;
        S state = initial;
        while (true) {
            while (current instanceof Chain<S, ?> chain) {
                waiting.push(chain);
                current = chain.source().node;
            }
            Tuple2<?, ? extends S> stepped =
                    requireNonNull(((Step<S>) current).transition().apply(state), "transition returned null");
            if (waiting.isEmpty()) {
                return (Tuple2<T, S>) stepped;
            }
            state = stepped.second();
            current = waiting.pop().resume(stepped);
        }
    }
}
