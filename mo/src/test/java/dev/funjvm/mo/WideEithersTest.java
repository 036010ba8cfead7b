package dev.funjvm.mo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WideEithersTest {
    @Test
    void eachOfThreeCasesAnswersOnlyToItsOwnMethods() {
        List<Either3<String, String, String>> cases = List.of(Either3.first(""), Either3.second(""), Either3.third(""));
        for (int i = 0; i < cases.size(); i++) {
            var either = cases.get(i).mapFirst(v -> v + 0).mapSecond(v -> v + 1).mapThird(v -> v + 2);
            assertOnly(
                    i,
                    List.of(either.isFirst(), either.isSecond(), either.isThird()),
                    List.of(either.firstOption(), either.secondOption(), either.thirdOption()));
        }
    }

    @Test
    void eachOfFourCasesAnswersOnlyToItsOwnMethods() {
        List<Either4<String, String, String, String>> cases =
                List.of(Either4.first(""), Either4.second(""), Either4.third(""), Either4.fourth(""));
        for (int i = 0; i < cases.size(); i++) {
            var either = cases.get(i)
                    .mapFirst(v -> v + 0)
                    .mapSecond(v -> v + 1)
                    .mapThird(v -> v + 2)
                    .mapFourth(v -> v + 3);
            assertOnly(
                    i,
                    List.of(either.isFirst(), either.isSecond(), either.isThird(), either.isFourth()),
                    List.of(either.firstOption(), either.secondOption(), either.thirdOption(), either.fourthOption()));
        }
    }

    @Test
    void eachOfFiveCasesAnswersOnlyToItsOwnMethods() {
        List<Either5<String, String, String, String, String>> cases = List.of(
                Either5.first(""), Either5.second(""), Either5.third(""), Either5.fourth(""), Either5.fifth(""));
        for (int i = 0; i < cases.size(); i++) {
            var either = cases.get(i)
                    .mapFirst(v -> v + 0)
                    .mapSecond(v -> v + 1)
                    .mapThird(v -> v + 2)
                    .mapFourth(v -> v + 3)
                    .mapFifth(v -> v + 4);
            assertOnly(
                    i,
                    List.of(either.isFirst(), either.isSecond(), either.isThird(), either.isFourth(), either.isFifth()),
                    List.of(
                            either.firstOption(),
                            either.secondOption(),
                            either.thirdOption(),
                            either.fourthOption(),
                            either.fifthOption()));
        }
    }

    private static void assertOnly(int expected, List<Boolean> flags, List<Option<String>> values) {
        for (int i = 0; i < flags.size(); i++) {
            assertThat(flags.get(i)).isEqualTo(i == expected);
            assertThat(values.get(i).orNull()).isEqualTo(i == expected ? String.valueOf(i) : null);
        }
    }
}
