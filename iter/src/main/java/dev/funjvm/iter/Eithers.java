package dev.funjvm.iter;

import static java.util.Objects.requireNonNull;

import dev.funjvm.mo.Either;
import dev.funjvm.mo.Either3;
import dev.funjvm.mo.Either4;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Sequences that carry two to four kinds of element, as {@link Either} to {@link Either4}. Make one with {@link Seq#map}
 * or {@link Seq#flatMap}; it has every operator, and keeps the kinds in their common order. Nothing here holds elements.
 */
public final class Eithers {
    private Eithers() {}

    /**
     * Joins the sides into one lazy sequence, with a function for each side.
     *
     * <pre>{@code
     * Seq<Either<String, Integer>> tokens = Seq.of(Either.left("ab"), Either.right(7));
     * Eithers.mux(tokens, String::length, n -> -n).toList(); // => [2, -7]
     * }</pre>
     */
    public static <L, R, T extends @Nullable Object> Seq<T> mux(
            Iterable<? extends Either<? extends L, ? extends R>> eithers,
            Function<? super L, ? extends T> ifLeft,
            Function<? super R, ? extends T> ifRight) {
        requireNonNull(ifLeft, "ifLeft is null");
        requireNonNull(ifRight, "ifRight is null");
        return checked(eithers).<T>map(either -> either.<T>fold(ifLeft, ifRight));
    }

    /** Like {@link #mux(Iterable, Function, Function)}, for an {@link Either3}. */
    public static <A, B, C, T extends @Nullable Object> Seq<T> mux(
            Iterable<? extends Either3<? extends A, ? extends B, ? extends C>> eithers,
            Function<? super A, ? extends T> ifFirst,
            Function<? super B, ? extends T> ifSecond,
            Function<? super C, ? extends T> ifThird) {
        requireNonNull(ifFirst, "ifFirst is null");
        requireNonNull(ifSecond, "ifSecond is null");
        requireNonNull(ifThird, "ifThird is null");
        return checked(eithers).<T>map(either -> either.<T>fold(ifFirst, ifSecond, ifThird));
    }

    /** Like {@link #mux(Iterable, Function, Function)}, for an {@link Either4}. */
    public static <A, B, C, D, T extends @Nullable Object> Seq<T> mux(
            Iterable<? extends Either4<? extends A, ? extends B, ? extends C, ? extends D>> eithers,
            Function<? super A, ? extends T> ifFirst,
            Function<? super B, ? extends T> ifSecond,
            Function<? super C, ? extends T> ifThird,
            Function<? super D, ? extends T> ifFourth) {
        requireNonNull(ifFirst, "ifFirst is null");
        requireNonNull(ifSecond, "ifSecond is null");
        requireNonNull(ifThird, "ifThird is null");
        requireNonNull(ifFourth, "ifFourth is null");
        return checked(eithers).<T>map(either -> either.<T>fold(ifFirst, ifSecond, ifThird, ifFourth));
    }

    /**
     * Runs the sequence once, and hands each element to the action for its side.
     *
     * <pre>{@code
     * Seq<Either<String, Integer>> tokens = Seq.of("1", "x", "2")
     *         .map(text -> text.matches("[0-9]+") ? Either.right(Integer.valueOf(text)) : Either.left(text));
     * List<String> words = new ArrayList<>();
     * List<Integer> numbers = new ArrayList<>();
     * Eithers.demux(tokens, words::add, numbers::add);
     * words; // => [x]
     * numbers; // => [1, 2]
     * }</pre>
     */
    public static <L, R> void demux(
            Iterable<? extends Either<? extends L, ? extends R>> eithers,
            Consumer<? super L> ifLeft,
            Consumer<? super R> ifRight) {
        Eithers.<L, R, Boolean>mux(eithers, lane(ifLeft, "ifLeft"), lane(ifRight, "ifRight"))
                .forEach(done -> {});
    }

    /** Like {@link #demux(Iterable, Consumer, Consumer)}, for an {@link Either3}. */
    public static <A, B, C> void demux(
            Iterable<? extends Either3<? extends A, ? extends B, ? extends C>> eithers,
            Consumer<? super A> ifFirst,
            Consumer<? super B> ifSecond,
            Consumer<? super C> ifThird) {
        Eithers.<A, B, C, Boolean>mux(
                        eithers, lane(ifFirst, "ifFirst"), lane(ifSecond, "ifSecond"), lane(ifThird, "ifThird"))
                .forEach(done -> {});
    }

    /** Like {@link #demux(Iterable, Consumer, Consumer)}, for an {@link Either4}. */
    public static <A, B, C, D> void demux(
            Iterable<? extends Either4<? extends A, ? extends B, ? extends C, ? extends D>> eithers,
            Consumer<? super A> ifFirst,
            Consumer<? super B> ifSecond,
            Consumer<? super C> ifThird,
            Consumer<? super D> ifFourth) {
        Eithers.<A, B, C, D, Boolean>mux(
                        eithers,
                        lane(ifFirst, "ifFirst"),
                        lane(ifSecond, "ifSecond"),
                        lane(ifThird, "ifThird"),
                        lane(ifFourth, "ifFourth"))
                .forEach(done -> {});
    }

    private static <E> Seq<E> checked(Iterable<? extends E> eithers) {
        return new Seq<E>(Facades.<E>stage(eithers, "eithers"))
                .map(either -> requireNonNull(either, "an either is null"));
    }

    private static <T> Function<T, Boolean> lane(Consumer<? super T> action, String name) {
        requireNonNull(action, name + " is null");
        return value -> {
            action.accept(value);
            return true;
        };
    }
}
