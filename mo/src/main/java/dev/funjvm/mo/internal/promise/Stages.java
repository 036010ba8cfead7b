package dev.funjvm.mo.internal.promise;

import dev.funjvm.mo.internal.Outcome;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Converts between promises and the JDK's completion stages. */
@SuppressWarnings("FutureReturnValueIgnored") // The callbacks hand the outcome on and cannot fail.
public final class Stages {
    private Stages() {}

    /** Settles {@code cell} as {@code stage} completes, and cancels the stage with it. */
    public static <T extends @Nullable Object> void link(CompletionStage<? extends T> stage, Cell<T> cell) {
        stage.whenComplete((value, failure) -> cell.settle(
                failure == null ? new Outcome.Success<T>(value) : new Outcome.Failure<T>(unwrapped(failure))));
        cell.onCancel(() -> stage.toCompletableFuture().cancel(true));
    }

    public static <T extends @Nullable Object> CompletableFuture<T> toFuture(Cell<T> source) {
        CompletableFuture<T> future = new CompletableFuture<>();
        Cell<T> view = new Cell<>();
        Agenda.run(agenda -> view.follow(source, (outcome, later) -> complete(future, outcome), agenda));
        future.whenComplete((value, failure) ->
                view.settle(failure == null ? new Outcome.Success<T>(value) : new Outcome.Failure<T>(failure)));
        return future;
    }

    private static <T extends @Nullable Object> void complete(CompletableFuture<T> future, Outcome<T> outcome) {
        if (outcome instanceof Outcome.Success<T> success) {
            future.complete(success.value());
        } else {
            future.completeExceptionally(outcome.failure().orElseThrow());
        }
    }

    private static Throwable unwrapped(Throwable failure) {
        Throwable cause = failure.getCause();
        return failure instanceof CompletionException && cause != null ? cause : failure;
    }
}
