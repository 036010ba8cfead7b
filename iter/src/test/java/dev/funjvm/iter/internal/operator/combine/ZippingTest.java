package dev.funjvm.iter.internal.operator.combine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.internal.kernel.CopyPolicy;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ZippingTest {
    private interface Zip extends BiFunction<Seq<Integer>, Seq<Integer>, Seq<?>> {}

    static Stream<Named<Zip>> zips() {
        return Stream.of(
                named("zip", (shared, other) -> shared.zip(other, Integer::sum)),
                named("zip to pairs", (shared, other) -> shared.zip(other).toSeq()),
                named("zip of three, second", (shared, other) -> shared.zip(other, Seq.repeat(0), (a, b, c) -> a)),
                named("zip of three, third", (shared, other) -> Seq.repeat(0).zip(shared, other, (a, b, c) -> a)),
                named("zipAll", (shared, other) -> Seq.zipAll(List.of(shared, other))),
                named(
                        "primitive",
                        (shared, other) -> shared.mapToInt(n -> n)
                                .zip(other.mapToInt(n -> n), Integer::sum)
                                .boxed()));
    }

    private static List<Integer> leftOver(Zip zip, Seq<Integer> other, boolean pulled) {
        Iterator<Integer> shared = List.of(1, 2, 3, 4).iterator();
        Seq<?> zipped = zip.apply(Seq.from(() -> shared), other);

        assertThat((pulled ? Seq.once(zipped.pull()) : zipped).count()).isEqualTo(other.count());
        return Seq.once(shared).toList();
    }

    @ParameterizedTest
    @MethodSource("zips")
    void aSideOfKnownSizeCostsTheOtherNoElement(Zip zip) {
        for (boolean pulled : new boolean[] {false, true}) {
            assertThat(leftOver(zip, Seq.from(List.of(7, 8)), pulled)).containsExactly(3, 4);
            assertThat(leftOver(zip, IntSeq.range(0, 9).boxed().take(3), pulled))
                    .containsExactly(4);
            assertThat(leftOver(zip, Seq.empty(), pulled)).containsExactly(1, 2, 3, 4);
        }
    }

    @ParameterizedTest
    @MethodSource("zips")
    void aLaterSideOfUnknownSizeCostsOne(Zip zip) {
        assertThat(leftOver(zip, Seq.of(7, 8).filter(n -> true), false)).containsExactly(4);
    }

    @ParameterizedTest
    @EnumSource
    void aListThatGrowsUnderAZipFailsIt(CopyPolicy policy) {
        List<Integer> list = new ArrayList<>(List.of(1, 2));

        policy.during(() -> assertThatThrownBy(
                        () -> Seq.repeat(0).zip(list, Integer::sum).forEach(list::add))
                .isInstanceOf(ConcurrentModificationException.class));
    }
}
