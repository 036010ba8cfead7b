package dev.funjvm.checks.android;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Unchecked;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The libraries on Android 8, API 26, as far as that can be checked without a device. */
@Tag("slow")
class AndroidTest {
    private static final List<Path> CLASSES = Stream.of("mo", "iter", "lo", "fun-interop-kotlin")
            .map(library -> Path.of("..", library, "target/classes"))
            .toList();

    /** The one place where each missing facility may be named: a pattern for the class, and one for the reference. */
    private static final Map<String, String> HOMES = Map.ofEntries(
            entry("iter/internal/(heat|copying)/\\w+", ".*"),
            entry("iter/internal/kernel/Tuners", "ClassOption"),
            entry("iter/internal/kernel/LastResort", "Cleaner|reachabilityFence"),
            entry("iter/internal/source/StreamRounds", "takeWhile"),
            entry("iter/Seq|lo/InPlace|lo/internal/Dice", "RandomGenerator"),
            entry("mo/internal/Spinner", "onSpinWait"),
            entry("mo/internal/DefaultThreads", "Thread.<init>"),
            entry("mo/sql/Jdbc", "java.sql"));

    @TempDir
    static Path scratch;

    private static AndroidApi api;
    private static Path d8Output;
    private static StandInForAndroid android;

    @BeforeAll
    static void desugar() throws Exception {
        api = AndroidApi.level26();
        d8Output = scratch.resolve("desugared.jar");
        D8Output.write(CLASSES, d8Output);
        android = new StandInForAndroid(api, d8Output);
    }

    @AfterAll
    static void close() throws IOException {
        android.close();
    }

    @Test
    void whatAndroidLacksIsNamedOnlyInItsHome() throws IOException {
        List<String> undefined = new ArrayList<>(api.undefinedReferencesIn(d8Output));
        HOMES.forEach((home, reference) -> {
            String excused = "dev/funjvm/(%s)(\\$.*)?\\.class: .*(%s).*".formatted(home, reference);
            assertThat(undefined.removeIf(found -> found.matches(excused)))
                    .as("%s is still a home", home)
                    .isTrue();
        });

        assertThat(undefined).isEmpty();
    }

    /** R8 fails an app's build on a missing type, unless a rule names that type or the class that uses it. */
    @Test
    void theShippedRulesExcuseEachMissingType() throws IOException {
        Predicate<String> isExcused = dontWarnRules().asMatchPredicate();
        Set<String> unexcused = new TreeSet<>();
        try (FileSystem jar = FileSystems.newFileSystem(d8Output)) {
            for (Path file : filesIn(jar.getPath("dev"))) {
                var unused = StandInForAndroid.withoutMissing(Files.readAllBytes(file), api, type -> {
                    if (!isExcused.test(type) && !isExcused.test(file.toString())) {
                        unexcused.add(type + " in " + file);
                    }
                });
            }
        }

        assertThat(unexcused).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("checksOnAndroid")
    void onTheStandIn(String check, @TempDir Path folder) throws Exception {
        Class<?> checks = android.loadClass(OnAndroid.class.getName());
        checks.getMethod(check).invoke(checks.getConstructor(Path.class).newInstance(folder));
    }

    static Stream<String> checksOnAndroid() {
        return Stream.of(OnAndroid.class.getDeclaredMethods())
                .filter(method -> !method.isSynthetic())
                .map(Method::getName)
                .sorted();
    }

    private static Pattern dontWarnRules() {
        String patterns = Seq.from(CLASSES)
                .flatMap(Unchecked.function(AndroidTest::filesIn))
                .filter(file -> file.toString().endsWith(".pro"))
                .flatMap(Seq::lines)
                .filter(rule -> rule.startsWith("-dontwarn "))
                .map(rule -> rule.substring("-dontwarn ".length()))
                .map(name -> name.replace('.', '/').replace("$", "\\$").replaceAll("\\*+", ".*"))
                .joinToString("|");
        return Pattern.compile(patterns);
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
