package dev.funjvm.iter;

import static java.util.Objects.requireNonNull;

import dev.funjvm.mo.Result;
import dev.funjvm.mo.Tuple2;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * Works on sequences of {@link Result}s, such as {@link Seq#mapCatching} gives. To stop at the first error, use
 * {@link Result#sequence} for one result, or {@code takeWhileInclusive(Result::isOk)} for a sequence.
 */
public final class Results {
    private Results() {}

    /**
     * Keeps the values of the successes, and leaves out the errors.
     *
     * <pre>{@code
     * Results.values(Seq.of("1", "x", "3").mapCatching(Integer::parseInt)).toList(); // => [1, 3]
     * }</pre>
     */
    public static <T extends @Nullable Object> Seq<T> values(Iterable<? extends Result<? extends T>> results) {
        return Results.<T>present(results).filter(Result::isOk).<T>map(Result::orElseThrow);
    }

    /**
     * Keeps the exceptions of the errors, and leaves out the successes.
     *
     * <pre>{@code
     * Results.errors(Seq.of("1", "x", "y").mapCatching(Integer::parseInt)).count(); // => 2
     * }</pre>
     */
    public static Seq<Exception> errors(Iterable<? extends Result<?>> results) {
        return Results.<@Nullable Object>present(results).filterMap(Result::error);
    }

    /**
     * Returns the {@link #values} and the {@link #errors} from one run.
     *
     * <pre>{@code
     * var outcome = Results.partition(Seq.of("1", "x", "3").mapCatching(Integer::parseInt));
     * outcome.first(); // => [1, 3]
     * outcome.second().size(); // => 1
     * }</pre>
     */
    public static <T extends @Nullable Object> Tuple2<List<T>, List<Exception>> partition(
            Iterable<? extends Result<? extends T>> results) {
        List<Result<? extends T>> all = Results.<T>present(results).toList();
        return new Tuple2<List<T>, List<Exception>>(
                Results.<T>values(all).toList(), errors(all).toList());
    }

    /**
     * Like {@link Result#sequence}, but goes on after an error and reports them all. The error is an
     * {@link ExecutionException} with the first exception as its cause and the others suppressed.
     *
     * <pre>{@code
     * Results.sequenceAll(Seq.of("1", "2").mapCatching(Integer::parseInt)); // => Ok([1, 2])
     * var failed = Results.sequenceAll(Seq.of("x", "2", "y").mapCatching(Integer::parseInt));
     * failed.error().map(Exception::getMessage); // => Some(2 of 3 failed)
     * }</pre>
     */
    public static <T extends @Nullable Object> Result<List<T>> sequenceAll(
            Iterable<? extends Result<? extends T>> results) {
        Tuple2<List<T>, List<Exception>> outcome = Results.<T>partition(results);
        List<Exception> errors = outcome.second();
        if (errors.isEmpty()) {
            return Result.ok(outcome.first());
        }
        int total = errors.size() + outcome.first().size();
        Exception report = new ExecutionException(errors.size() + " of " + total + " failed", errors.get(0));
        errors.subList(1, errors.size()).forEach(report::addSuppressed);
        return Result.err(report);
    }

    private static <T extends @Nullable Object> Seq<Result<? extends T>> present(
            Iterable<? extends Result<? extends T>> results) {
        return Seq.<Result<? extends T>>from(requireNonNull(results, "results is null"))
                .peek(result -> requireNonNull(result, "a result is null"));
    }
}
