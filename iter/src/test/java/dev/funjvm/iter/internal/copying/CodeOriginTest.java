package dev.funjvm.iter.internal.copying;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.iter.Seq;
import dev.funjvm.iter.Walk;
import dev.funjvm.iter.internal.kernel.Exact;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Unchecked;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.zip.Deflater;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Redeploys the library under an application that is running. */
@Tag("slow")
class CodeOriginTest {
    private static final int HOT = 300_000;
    private static final String COPIED = "600000, copied";
    private static final String SHARED = "600000, shared";

    private static Map<String, byte[]> thisBuild;
    private static Map<String, byte[]> otherBuild;

    @TempDir
    private Path folder;

    public static final class Application implements IntFunction<String> {
        private String classes;

        @Override
        public String apply(int size) {
            classes = null;
            long sum =
                    Seq.from(Collections.nCopies(size, 1)).map(n -> doubled(n)).sumLong(n -> n);
            return sum + ", " + classes;
        }

        private int doubled(int n) {
            if (classes == null) {
                boolean copied = StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
                        .walk(frames ->
                                frames.anyMatch(frame -> frame.getClassName().contains("Mapping/0x")));
                classes = copied ? "copied" : "shared";
            }
            return 2 * n;
        }
    }

    /** The other build works, but calls a method of {@link Exact} by another name. */
    @BeforeAll
    static void makeBuilds() throws Exception {
        Path classes = Path.of(locationOf(Seq.class).toURI());
        thisBuild = Walk.directory(classes)
                .filter(Files::isRegularFile)
                .toMap(
                        file -> classes.relativize(file).toString().replace('\\', '/'),
                        Unchecked.function(Files::readAllBytes));
        otherBuild = Seq.from(thisBuild.keySet())
                .toMap(
                        name -> name,
                        name -> new String(thisBuild.get(name), ISO_8859_1)
                                .replace("\1\0\10callback", "\1\0\10callBack")
                                .getBytes(ISO_8859_1));
        String exact = Exact.class.getName().replace('.', '/') + ".class";
        assertThat(otherBuild.get(exact)).isNotEqualTo(thisBuild.get(exact));
    }

    @Test
    void aJarThatIsReplacedAfterTheFirstRunIsNotCopiedFrom() throws Exception {
        Path jar = deploy(thisBuild, "1");
        try (URLClassLoader loader = loaderOf(jar)) {
            assertThat(run(loader, 3)).isEqualTo("6, shared");
            awaitTickOfFileClock();
            deploy(otherBuild, "1");
            assertThat(run(loader, HOT)).isEqualTo(SHARED);
        }
    }

    @Test
    void norIsAnotherReleaseThatArrivedBeforeIt() throws Exception {
        try (URLClassLoader loader = loaderOf(deploy(thisBuild, "1"))) {
            loader.loadClass(Seq.class.getName());
            deploy(otherBuild, "2");
            assertThat(run(loader, HOT)).isEqualTo(SHARED);
        }
    }

    @Test
    void aNewDeploymentCopiesFromItsOwnJarWhileTheJdkCachesTheLast() throws Exception {
        try (URLClassLoader first = loaderOf(deploy(otherBuild, "1"))) {
            assertThat(run(first, HOT)).isEqualTo(COPIED);
            try (URLClassLoader second = loaderOf(deploy(thisBuild, "1"))) {
                assertThat(run(second, HOT)).isEqualTo(COPIED);
            }
        }
    }

    @Test
    void classFilesThatWereCompiledAgainAreNotCopiedFrom() throws Exception {
        for (String name : thisBuild.keySet()) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.write(folder.resolve(name), thisBuild.get(name));
        }
        try (URLClassLoader loader = loaderOf(folder)) {
            // Not a short run, so that it loads the driver: a folder would give the other build's later.
            assertThat(run(loader, 300)).isEqualTo("600, shared");
            awaitTickOfFileClock();
            for (String name : thisBuild.keySet()) {
                Files.write(folder.resolve(name), otherBuild.get(name));
            }
            assertThat(run(loader, HOT)).isEqualTo(SHARED);
        }
    }

    /** A file system's clock runs up to a tick behind, and would date a change from before the first run. */
    private void awaitTickOfFileClock() throws IOException {
        long now = System.currentTimeMillis();
        Path probe = folder.resolve("clock");
        do {
            Files.writeString(probe, "tick");
        } while (Files.getLastModifiedTime(probe).toMillis() <= now);
    }

    private Path deploy(Map<String, byte[]> build, String version) throws IOException {
        Path staged = folder.resolve("staged.jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(staged))) {
            jar.setLevel(Deflater.NO_COMPRESSION);
            jar.putNextEntry(new JarEntry("META-INF/MANIFEST.MF"));
            jar.write(("Implementation-Version: " + version + "\n").getBytes(ISO_8859_1));
            for (String name : build.keySet()) {
                jar.putNextEntry(new JarEntry(name));
                jar.write(build.get(name));
            }
        }
        return Files.move(staged, folder.resolve("iter.jar"), REPLACE_EXISTING);
    }

    private static URLClassLoader loaderOf(Path library) throws IOException {
        URL[] path = {library.toUri().toURL(), locationOf(Option.class), locationOf(Application.class)};
        return new URLClassLoader(path, ClassLoader.getPlatformClassLoader());
    }

    private static URL locationOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    private static Object run(ClassLoader loader, int size) throws ReflectiveOperationException {
        Object application =
                loader.loadClass(Application.class.getName()).getConstructor().newInstance();
        return ((IntFunction<?>) application).apply(size);
    }
}
