package dev.funjvm.docs.gotable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.funjvm.docs.Shop;
import dev.funjvm.docs.api.ApiReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoTableCheckerTest {
    @TempDir
    Path scratch;

    @Test
    void everyNoteOfTheRealTableHolds() throws IOException {
        assertThat(GoTableChecker.problems(Path.of(".."), ApiReader.readLibraries(Path.of("../..")), scratch))
                .isEmpty();
    }

    @Test
    void reportsEachPieceOfCodeThatNoCheckRuns() throws IOException {
        List<String> problems = problems("""
                lo/it\tA\t-\t`list.size()`, or `list.isEmpty()`
                lo/it\tB\t-\t`list.size()`
                lo/it\tC\t-\t`pay` and `CashDesk.pay` exist; `steal` and `CashDesk.pay(1)` need a check
                """, "A\t\t$1\t5");

        assertThat(problems)
                .containsExactly(
                        "lo/it A: no check runs list.isEmpty()",
                        "lo/it B: no check runs list.size()",
                        "lo/it C: no check runs steal",
                        "lo/it C: no check runs CashDesk.pay(1)");
    }

    @Test
    void runsTheNoteItselfWithFreshVariables() throws IOException {
        List<String> problems = problems("""
                lo/it\tA\t-\t`seq.count()`
                lo/it\tB\t-\t`seq.take(n).count()`
                lo/it\tC\t-\t`seq.count() + seq.count()`
                lo/it\tD\t-\t`seq.take(n)` throws `IllegalArgumentException`
                """, "A B C\t\t$1\t5\nD\tint n = -1;\t$1\tthrows IllegalArgumentException");

        assertThat(problems).hasSize(2);
        assertThat(problems.get(0)).isEqualTo("lo/it B, $1: expected 5 but got 2");
        assertThat(problems.get(1)).startsWith("lo/it C, $1: threw java.lang.IllegalStateException");
    }

    @Test
    void reportsANoteThatDoesNotCompile() throws IOException {
        assertThat(problems("lo/it\tA\t-\t`seq.length()`\n", "A\t\t$1\t5"))
                .singleElement()
                .asString()
                .startsWith("lo/it A, $1: does not compile");
    }

    @Test
    void refusesACheckForARowOrCodeThatIsNotThere() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> problems("lo/it\tA\t-\t`n`\nlo\tB\t-\t`n`\n", "B\t\t$1\t2\nA\t\t$2\t2"))
                .withMessage("""
                        lo-it.tsv:2: B is not a name of this package
                        lo-it.tsv:3: the note of A has no code for $2""");
    }

    private List<String> problems(String rows, String checks) throws IOException {
        Files.writeString(scratch.resolve("parity.tsv"), "package\tname\tjava\tnote\n" + rows);
        Path folder = Files.createDirectory(scratch.resolve("go-table"));
        Files.writeString(folder.resolve("lo-it.tsv"), "names\tgiven\texpression\tvalue\tin Go\n" + checks);
        return GoTableChecker.problems(scratch, Shop.read(scratch), scratch);
    }
}
