package dev.funjvm.mo.effect;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Converts between promises and the JDK's completion stages. */
@SuppressWarnings("FutureReturnValueIgnored") // The callbacks hand the outcome on and cannot fail.
final class Stages {
    private Stages() {}

    static <T extends @Nullable Object> Promise<T> toPromise(CompletionStage<? extends T> stage) {
        requireNonNull(stage, "stage is null");
        return Promise.create(resolver -> {
            stage.whenComplete((value, failure) -> resolver.settle(
                    failure == null ? new Outcome.Success<T>(value) : new Outcome.Failure<T>(unwrapped(failure))));
            resolver.onCancel(() -> stage.toCompletableFuture().cancel(true));
        });
    }

    static <T extends @Nullable Object> CompletableFuture<T> toFuture(Cell<T> source) {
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
