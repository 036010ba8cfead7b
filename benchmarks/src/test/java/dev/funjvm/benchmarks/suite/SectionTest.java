package dev.funjvm.benchmarks.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.funjvm.lo.Lists;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionTest {
    private static List<String> sections(String commandLine) {
        return Lists.map(
                Section.chosenBy(Arguments.parse(List.of(commandLine.split(" ", -1)))),
                section -> section.name() + " " + section.starts());
    }

    @Test
    void withNothingNamedOnlyTheHeadlineIsRepeated() {
        assertThat(sections("--starts 3"))
                .startsWith("Application 3", "Busy 3", "Small 3", "operators 3")
                .contains("Longs 1", "Transfer 1", "StartUp 15", "Stall 5");
    }

    @Test
    void namedSectionsAreAllRepeated() {
        assertThat(sections("Longs Busy.zip operators map zip --starts 2"))
                .containsExactly("Longs 2", "Busy.zip 2", "operators 2");
    }

    @Test
    void everyClassHasANameOfItsOwn() {
        assertThat(Lists.map(JmhClass.all(), JmhClass::name)).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "Bussy,no section is named Bussy",
        "Busy.zap,no benchmark is named Busy.zap",
        "operators zap,no entry times zap",
        "--starts 0,--starts must be from 1",
        "--starts,--starts needs a value",
        "--jdk no/such/folder,not the home of a JDK",
        "-f 5,unknown option -f"
    })
    void aMistakeIsNamedBeforeAnythingRuns(String commandLine, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sections(commandLine))
                .withMessageStartingWith(message);
    }
}
