package dev.funjvm.lo.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.ThrowingFunction;
import dev.funjvm.mo.effect.Promise;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class SagaTest extends ConcurrentTestBase {
    private final Saga<String> first = Saga.<String>create().step(state -> state + "A", state -> state + "a");

    @Test
    void aFailingCompensationDoesNotStopTheOthers() {
        Exception failure = new IOException("E");
        Exception undoFailure = new CancellationException();
        Saga.Outcome<String> outcome = first.step(state -> state + "B", throwing(undoFailure))
                .step(state -> state + "C", state -> state + "c")
                .step(throwing(failure), state -> state + "d")
                .attempt("");
        assertThat(outcome).isEqualTo(new Saga.Outcome<>("ABCca", Option.some(failure)));
        assertThat(failure.getSuppressed()).containsExactly(undoFailure);
        assertThat(first.run("")).isEqualTo("A");
    }

    @Test
    void anInterruptIsHeldBackWhileUndoing() {
        Saga.Outcome<String> outcome = first.step(
                        state -> {
                            Thread.currentThread().interrupt();
                            return state + "B";
                        },
                        state -> state + holding(1).receive())
                .step(state -> state + "C", state -> state + "c")
                .attempt("");
        assertThat(Thread.interrupted()).isTrue();
        assertThat(outcome.state()).isEqualTo("ABSome(1)a");
        assertThat(outcome.error().orElseThrow()).isInstanceOf(InterruptedException.class);
    }

    @Test
    void anErrorPropagatesAfterTheUndoing() {
        Exception failure = new IOException();
        List<String> undone = new ArrayList<>();
        Saga<Boolean> saga = Saga.<Boolean>create()
                .step(state -> state, state -> undone.add("first"))
                .step(state -> state, state -> {
                    throw new LinkageError();
                })
                .step(throwing(failure), state -> state);
        assertThat(catchThrowable(() -> saga.attempt(true)).getSuppressed()).containsExactly(failure);
        assertThat(undone).containsExactly("first");
    }

    @Test
    void anErrorFromAStepUndoesTheEarlierSteps() {
        Error fatal = new LinkageError();
        List<String> undone = new ArrayList<>();
        Saga<Boolean> saga = Saga.<Boolean>create()
                .step(state -> state, state -> undone.add("first"))
                .step(
                        state -> {
                            throw fatal;
                        },
                        state -> undone.add("second"));
        assertThatThrownBy(() -> saga.attempt(true)).isSameAs(fatal);
        assertThat(undone).containsExactly("first");
    }

    @Test
    void anInterruptedCompensationSetsTheFlagAgain() {
        Saga.Outcome<String> outcome = first.step(state -> state + "B", throwing(new InterruptedException()))
                .step(throwing(new IOException()), state -> state + "c")
                .attempt("");
        assertThat(Thread.interrupted()).isTrue();
        assertThat(outcome.state()).isEqualTo("ABa");
    }

    private static <S> ThrowingFunction<S, S> throwing(Exception failure) {
        return state -> {
            throw failure;
        };
    }

    @Test
    void cancellingTheWorkDoesNotCutACompensationShort() throws Exception {
        Semaphore undoing = new Semaphore(0);
        Semaphore cancelled = new Semaphore(0);
        CompletableFuture<Boolean> undone = new CompletableFuture<>();
        Saga<Integer> saga = Saga.<Integer>create()
                .step(n -> n, n -> {
                    undoing.release();
                    undone.complete(Result.run(cancelled::acquire).isOk());
                    return n;
                })
                .step(n -> Integer.parseInt("x"), n -> n);
        Promise<Saga.Outcome<Integer>> run = Promise.of(() -> saga.attempt(1));
        undoing.acquire();
        run.cancel();
        cancelled.release();
        assertThat(undone.get()).isTrue();
    }
}
