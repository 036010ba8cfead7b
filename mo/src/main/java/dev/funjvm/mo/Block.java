package dev.funjvm.mo;

import static java.util.Objects.requireNonNull;

import dev.funjvm.mo.internal.Faults;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of a block: the early exit that the scopes share.
 *
 * @param <F> what the block fails with
 */
final class Block<F> {
    /** An {@code Error}, so that code which catches {@code Exception} lets it by. It has no stack trace. */
    private static final class Exit extends Error {
        private static final long serialVersionUID = 1L;

        private final transient Block<?> block;

        Exit(Block<?> block) {
            super("the early exit of a block; do not catch it", null, true, false);
            this.block = block;
        }
    }

    private volatile boolean ended;
    private volatile @Nullable F failure;
    private Throwable[] cleanUpFailures = {};

    /** Runs {@code body}. A failure stands even if the body caught the exit and went on. */
    <T> T run(Supplier<T> body, Function<F, T> ifFailed) {
        try {
            T completed = body.get();
            F caught = failure;
            return caught == null ? completed : ifFailed.apply(caught);
        } catch (Exit exit) {
            cleanUpFailures = arrive(exit);
            return ifFailed.apply(requireNonNull(failure));
        } finally {
            ended = true;
        }
    }

    /** Runs one part of the body. An exit of this block ends only that part, although the block has failed. */
    <T extends @Nullable Object> T runPart(Supplier<T> part, Supplier<T> ifExited) {
        try {
            return part.get();
        } catch (Exit exit) {
            throwFirst(arrive(exit));
            return ifExited.get();
        }
    }

    /** Returns what else failed on the way of {@code exit}; or throws on the exit of a block further out. */
    private Throwable[] arrive(Exit exit) {
        if (exit.block != this) {
            throw exit;
        }
        Throwable[] others = exit.getSuppressed();
        if (others.length > 0) {
            others = carriedBy(exit).toArray(Throwable[]::new);
        }
        for (Throwable other : others) {
            if (other instanceof Exit outer) {
                Arrays.stream(others).forEach(later -> Faults.suppress(outer, later));
                throw outer;
            }
        }
        return others;
    }

    /** Of workers that exit at once, the first carries the others. Those for this block or one within tell nothing new. */
    private Stream<Throwable> carriedBy(Exit exit) {
        return Arrays.stream(exit.getSuppressed())
                .flatMap(later -> later instanceof Exit other && (other.block == this || other.block.ended)
                        ? carriedBy(other)
                        : Stream.of(later));
    }

    /** Returns the exit for the caller to throw. */
    synchronized Error exit(F cause) {
        if (failure == null) {
            failure = cause;
        }
        return new Exit(this);
    }

    Option<F> failure() {
        return Option.ofNullable(failure);
    }

    void checkOpen() {
        if (ended) {
            throw new IllegalStateException(
                    "the scope was used after its block ended; do not keep it in a field or a lazy callback");
        }
    }

    /** Adds to {@code first} what resources threw as the exit closed them. */
    void addCleanUpFailuresTo(Throwable first) {
        for (Throwable later : cleanUpFailures) {
            Faults.suppress(first, later);
        }
    }

    /** Throws what resources threw as the exit closed them, for a block whose failure cannot carry it. */
    void throwCleanUpFailures() {
        throwFirst(cleanUpFailures);
    }

    private static void throwFirst(Throwable[] failures) {
        if (failures.length > 0) {
            for (Throwable later : failures) {
                Faults.suppress(failures[0], later);
            }
            throw Unchecked.wrap(Faults.exception(failures[0]));
        }
    }
}
