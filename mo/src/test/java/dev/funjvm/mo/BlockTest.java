package dev.funjvm.mo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.EOFException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BlockTest {
    private final Exception failure = new EOFException("first");
    private final IllegalStateException closeFailure = new IllegalStateException("close");
    private final Result<Integer> err = Result.err(failure);

    @Test
    void theExitPassesThroughResultOf() {
        assertThat(Result.block(scope -> Result.of(() -> scope.bind(err)).fold(Never::apply, Never::apply)))
                .isEqualTo(err);
    }

    /** Throws the first's exit with the second's suppressed, as two workers do that exit at once. */
    private static Object atOnce(Runnable first, Runnable second) {
        Throwable exit = catchThrowable(first::run);
        exit.addSuppressed(catchThrowable(second::run));
        throw (Error) exit;
    }

    @Test
    void ofTwoExitsAtOnceTheOuterBlocksWins() {
        for (boolean outerFirst : List.of(true, false)) {
            Option<Object> outcome = Option.block(outer -> Never.apply(Result.block(inner -> {
                Runnable leaveOuter = () -> Never.apply(outer.bind(Option.none()));
                Runnable leaveInner = () -> Never.apply(inner.bind(err));
                return outerFirst ? atOnce(leaveOuter, leaveInner) : atOnce(leaveInner, leaveOuter);
            })));

            assertThat(outcome).isEqualTo(Option.none());
            assertThat(failure).hasNoSuppressedExceptions();
        }
    }

    @Test
    void aSecondExitStillReportsWhatFailedOnItsWay() {
        Result<Object> outcome = Result.block(scope -> atOnce(() -> Never.apply(scope.bind(err)), () -> {
            Throwable second = catchThrowable(() -> scope.bind(err));
            second.addSuppressed(closeFailure);
            throw (Error) second;
        }));

        assertThat(outcome).isEqualTo(err);
        assertThat(failure.getSuppressed()).containsExactly(closeFailure);
    }

    @Test
    void theExitBelongsToItsOwnScope() {
        Result<Object> result = Result.block(outer -> Never.apply(Result.block(inner -> outer.bind(err))));
        assertThat(result).isEqualTo(err);
        assertThat(Result.block(outer -> Result.block(inner -> inner.bind(err)).orElse(7)))
                .isEqualTo(Result.ok(7));
        assertThat(Option.block(outer -> Never.apply(Either.block(inner -> outer.bind(Option.none())))))
                .isEqualTo(Option.none());
    }

    @Test
    void aCaughtExitHasNoStackTraceAndStillEndsTheBlock() {
        Result<Integer> result = Result.block(scope -> {
            assertThat(catchThrowable(() -> scope.bind(err)).getStackTrace()).isEmpty();
            return 1;
        });
        assertThat(result).isEqualTo(err);
    }

    @Test
    void anExceptionFromTheBodyOfAResultBlockIsCaptured() {
        assertThat(Result.block(scope -> err.orElseThrow(exception -> exception)))
                .isEqualTo(err);
    }

    @Test
    void aScopeIsRefusedAfterItsBlock() {
        OptionScope options = Option.<OptionScope>block(scope -> scope).orElseThrow();
        ResultScope results = Result.<ResultScope>block(scope -> scope).orElseThrow();
        EitherScope<String> eithers =
                Either.<String, EitherScope<String>>block(scope -> scope).orElseThrow();
        List<Runnable> uses = List.of(
                () -> options.bind(Option.some(1)),
                () -> results.bind(Result.ok(1)),
                () -> results.ensure(true, Never::get),
                () -> eithers.bind(Either.right(1)),
                () -> eithers.ensure(true, Never::get));
        assertThat(uses)
                .allSatisfy(use -> assertThatIllegalStateException()
                        .isThrownBy(use::run)
                        .withMessageContaining("after its block ended"));
    }

    @Test
    void aFailureToCloseDuringTheExitIsKept() {
        assertThat(Result.block(scope -> whileOpen(() -> scope.bind(err)))).isEqualTo(err);
        assertThat(failure.getSuppressed()).containsExactly(closeFailure);
        assertThatThrownBy(() -> Option.block(scope -> whileOpen(() -> scope.bind(Option.none()))))
                .isSameAs(closeFailure);
        assertThatThrownBy(() -> Either.block(scope -> whileOpen(() -> scope.bind(Either.left("no")))))
                .isSameAs(closeFailure);
    }

    @Test
    void anExceptionThatReplacesTheExitIsKept() {
        Result<Object> result = Result.block(scope -> {
            assertThatThrownBy(() -> scope.bind(err)).isInstanceOf(Error.class);
            throw closeFailure;
        });
        assertThat(result).isEqualTo(err);
        assertThat(failure.getSuppressed()).containsExactly(closeFailure);
    }

    @Test
    void ensureEndsTheBlockAtTheFirstFalseCondition() {
        Result<Object> result = Result.block(scope -> {
            scope.ensure(true, Never::get);
            scope.ensure(false, () -> failure);
            return Never.get();
        });
        Either<String, Object> either = Either.block(scope -> {
            scope.ensure(true, Never::get);
            scope.ensure(false, () -> "no");
            return Never.get();
        });
        assertThat(result).isEqualTo(err);
        assertThat(either).isEqualTo(Either.left("no"));
    }

    @Test
    void laterFailuresToCloseAreSuppressedByTheFirst() {
        IllegalStateException innerFailure = new IllegalStateException("inner");
        assertThatThrownBy(() -> Option.block(scope -> whileOpen(() -> {
                    try (Stream<Object> inner = Stream.empty().onClose(() -> {
                        throw innerFailure;
                    })) {
                        scope.bind(Option.from(inner.findAny()));
                    }
                })))
                .isSameAs(innerFailure);
        assertThat(innerFailure.getSuppressed()).containsExactly(closeFailure);
    }

    private long whileOpen(Runnable action) {
        try (Stream<Object> resource = Stream.empty().onClose(() -> {
            throw closeFailure;
        })) {
            action.run();
            return resource.count();
        }
    }
}
