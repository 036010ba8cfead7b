package dev.funjvm.mo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValidationTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void everyMixOfErrorsIsListedInArgumentOrder(int arity) {
        for (int mask = 0; mask < 1 << arity; mask++) {
            BitSet failing = BitSet.valueOf(new long[] {mask});
            AtomicInteger calls = new AtomicInteger();
            Supplier<Either<Integer, Integer>> check = () -> {
                int position = calls.getAndIncrement();
                return failing.get(position) ? Either.left(position) : Either.right(position);
            };
            Object expected = failing.isEmpty()
                    ? Either.right(IntStream.range(0, arity).boxed().toList())
                    : Either.left(failing.stream().boxed().toList());
            assertThat(zip(arity, check)).isEqualTo(expected);
            assertThat(calls).hasValue(arity);
        }
    }

    @Test
    void resultsJoinInAsEithers() {
        var checked = Validation.traverse(
                List.of("x", "1", "y"),
                text -> Result.of(() -> Integer.parseInt(text)).toEither());
        assertThat(checked.leftOption().orElseThrow())
                .extracting(Exception::getMessage)
                .containsExactly("For input string: \"x\"", "For input string: \"y\"");
    }

    private static Either<List<Integer>, List<Integer>> zip(int arity, Supplier<Either<Integer, Integer>> check) {
        return switch (arity) {
            case 2 -> Validation.zip(check.get(), check.get(), List::of);
            case 3 -> Validation.zip(check.get(), check.get(), check.get(), List::of);
            case 4 -> Validation.zip(check.get(), check.get(), check.get(), check.get(), List::of);
            default -> Validation.zip(check.get(), check.get(), check.get(), check.get(), check.get(), List::of);
        };
    }
}
