package dev.funjvm.checks.android;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.funjvm.docs.api.ApiReader;
import dev.funjvm.docs.api.ApiType;
import dev.funjvm.docs.examples.ExampleRunner;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Find;
import dev.funjvm.lo.InPlace;
import dev.funjvm.lo.Lists;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.sql.Jdbc;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The checks that {@link AndroidTest} runs inside {@link StandInForAndroid}. */
public final class OnAndroid {
    private final Path scratch;

    public OnAndroid(Path scratch) {
        this.scratch = scratch;
    }

    public void theExamplesHoldUnlessTheyPassAGeneratorOrUseJdbc() throws IOException {
        List<ApiType> api = new ArrayList<>();
        for (String library : List.of("mo", "iter", "lo")) {
            api.addAll(ApiReader.read(Path.of("..", library)));
        }
        List<String> problems = new ArrayList<>(ExampleRunner.checkApi(api, scratch));

        assertThat(problems.removeIf(problem -> problem.matches(".*NoSuchMethodError.*java.util.random.*")))
                .isTrue();
        assertThat(problems).allMatch(problem -> problem.startsWith("Jdbc.java"));
    }

    public void theKotlinSamplesHold() throws Exception {
        List<String> problems = new ArrayList<>();

        assertThat(KotlinSamples.run(problems::add)).isGreaterThan(200);
        assertThat(problems).isEmpty();
    }

    public void randomnessNeedsNoGenerator() {
        List<Integer> numbers = IntSeq.range(0, 100).toList();
        List<Integer> deck = new ArrayList<>(numbers);
        InPlace.shuffle(deck);

        assertThat(deck).containsExactlyInAnyOrderElementsOf(numbers);
        assertThat(Lists.shuffled(numbers)).containsExactlyInAnyOrderElementsOf(numbers);
        assertThat(Lists.samples(numbers, 50)).hasSize(50).isSubsetOf(numbers);
        assertThat(Lists.samples(Seq.from(numbers), 2)).hasSize(2).isSubsetOf(numbers);
        assertThat(Find.sample(numbers).orElseThrow()).isIn(numbers);
    }

    public void aHotPipelineRuns() {
        Seq<Integer> evens = IntSeq.range(0, 1_000_000).boxed().filter(n -> n % 2 == 0);

        assertThat(evens.map(n -> n / 2).sumLong(n -> n)).isEqualTo(124_999_750_000L);
    }

    public void aFileIsReadInParts() throws IOException {
        Path file = Files.writeString(scratch.resolve("lines.txt"), "é and some more text\n".repeat(100_000));

        assertThat(Seq.lines(file).parallel(Seq::count, Long::sum)).isEqualTo(100_000);
    }

    public void aStreamFeedsAConcurrentStep() {
        Seq<Integer> endless = Seq.fromStream(Stream.iterate(1, n -> n + 1));

        assertThat(endless.mapConcurrent(2, n -> -n).take(3).toList()).containsExactly(-1, -2, -3);
    }

    public void anAbandonedCursorIsClosed() throws InterruptedException {
        CountDownLatch closed = new CountDownLatch(1);
        AutoCloseable resource = closed::countDown;
        assertThat(Seq.using(() -> resource, open -> Seq.of(1, 2)).iterator().next())
                .isEqualTo(1);

        do {
            System.gc();
        } while (!closed.await(20, TimeUnit.MILLISECONDS));
    }

    public void whatTheJvmStoredOpensInPlainClasses() throws IOException {
        assertThat(Option.Some.class.isRecord()).isFalse();
        List<String> stored = Files.readAllLines(Path.of("src/test/resources/stored/0.2.0/java-serialization.tsv"));
        List<String> opened = new ArrayList<>();
        for (String line : stored) {
            byte[] bytes = Base64.getDecoder().decode(line.substring(line.indexOf('\t') + 1));
            try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes)) {}) {
                opened.add(in.readObject().toString());
            } catch (ClassNotFoundException e) {
                throw new AssertionError(line, e);
            }
        }

        assertThat(opened).contains("None", "Ok(Unit)", "Left(x)", "Fifth(0.5)", "(a, null)");
    }

    public void jdbcSaysWhatIsMissing() throws SQLException {
        try (Connection db = new org.h2.Driver().connect("jdbc:h2:mem:", new Properties())) {
            ResultSet row = db.createStatement().executeQuery("select 1");
            assertThatThrownBy(() -> Jdbc.read(row, 1, Integer.class))
                    .hasMessage("Jdbc.read needs JDBC 4.1, which Android lacks");
        }
    }
}
