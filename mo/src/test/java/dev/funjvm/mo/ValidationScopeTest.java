package dev.funjvm.mo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ValidationScopeTest {
    private static Either<String, Integer> bad(String error) {
        return Either.left(error);
    }

    private static Either<List<String>, Object> errors(String... errors) {
        return Either.left(List.of(errors));
    }

    private static Either<List<String>, Object> block(Function<ValidationScope<String>, Object> body) {
        return Validation.block(body);
    }

    private static String unreached() {
        throw new AssertionError("this must be skipped");
    }

    @Test
    void everyMixOfEightFieldsGivesWhatSequenceGives() {
        for (int mix = 0; mix < 1 << 8; mix++) {
            List<Either<String, Integer>> fields = new ArrayList<>();
            for (int field = 0; field < 8; field++) {
                fields.add((mix >> field & 1) == 0 ? Either.right(field) : bad("field " + field));
            }
            assertThat(block(scope -> fields.stream().map(scope::check).toList().stream()
                            .map(Supplier::get)
                            .toList()))
                    .isEqualTo(Validation.sequence(fields));
        }
    }

    @Test
    void anErrorCountsEvenIfItsValueIsNeverReadOrTheExitIsCaught() {
        assertThat(block(scope -> scope.check(bad("a")))).isEqualTo(errors("a"));
        assertThat(block(scope -> {
                    assertThatThrownBy(() -> scope.ensure(false, () -> "a")).isInstanceOf(Error.class);
                    return 1;
                }))
                .isEqualTo(errors("a"));
    }

    @Test
    void anExitEndsOnlyTheInnermostSection() {
        assertThat(block(scope -> {
                    Supplier<Integer> missing = scope.check(bad("a"));
                    Supplier<Integer> outer = scope.section(() -> {
                        Supplier<Integer> inner = scope.section(missing);
                        scope.verify(false, () -> "b");
                        scope.verify(inner.get() > 0, ValidationScopeTest::unreached);
                        return 1;
                    });
                    scope.ensure(scope.section(() -> null).get() != null, () -> "c");
                    scope.verify(false, ValidationScopeTest::unreached);
                    return outer.get();
                }))
                .isEqualTo(errors("a", "b", "c"));
    }

    @Test
    void theExitOfAnOuterBlockPassesASection() {
        assertThat(Either.block(outer -> block(scope -> scope.section(() -> outer.bind(bad("outer"))))))
                .isEqualTo(bad("outer"));
    }

    @Test
    void aFailureToCloseIsNotLostWithTheExitOfASection() {
        Closeable broken = () -> {
            throw new IOException("close failed");
        };
        assertThatThrownBy(() -> block(scope -> scope.section(Unchecked.supplier(() -> {
                    try (broken) {
                        return scope.check(bad("a")).get();
                    }
                }))))
                .isInstanceOf(UncheckedIOException.class)
                .hasRootCauseMessage("close failed");
    }

    @Test
    void checksOnSeveralThreadsLoseNoError() {
        Either<List<String>, Object> outcome = block(scope -> {
            IntStream.range(0, 10_000).parallel().forEach(n -> scope.verify(false, () -> "error " + n));
            return 1;
        });
        assertThat(outcome.leftOption().orElseThrow()).hasSize(10_000).isUnmodifiable();
    }

    @Test
    void aLeftOfNoErrorsAndAnEscapedScopeAreRefused() {
        assertThatThrownBy(() -> block(scope -> scope.checkAll(errors())))
                .hasMessage("checked is a Left, but its list of errors is empty");

        List<Supplier<?>> late = new ArrayList<>();
        assertThat(block(scope -> late.addAll(List.<Supplier<?>>of(
                        scope.check(bad("a")),
                        () -> scope.check(Either.right(1)),
                        () -> Result.run(() -> scope.verify(true, ValidationScopeTest::unreached))
                                .orElseThrow(),
                        () -> scope.section(ValidationScopeTest::unreached)))))
                .isEqualTo(errors("a"));
        assertThat(late)
                .hasSize(4)
                .allSatisfy(use -> assertThatThrownBy(use::get).hasMessageContaining("block ended"));
    }
}
