package dev.funjvm.iter.internal.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/**
 * The jar or folder that the library was loaded from, as it was when the first pipeline ran. A loader keeps the jar
 * that it opened for classes, but opens resources afresh, or takes them from a cache or its parent. After a redeploy
 * those are the bytes of another build.
 */
final class CodeOrigin {
    private final URL location;
    private final Path path;
    private final BasicFileAttributes atFirst;
    private final long seenAtMillis = System.currentTimeMillis();

    private CodeOrigin(URL location) throws IOException, URISyntaxException {
        this.location = location;
        this.path = Path.of(location.toURI());
        this.atFirst = Files.readAttributes(path, BasicFileAttributes.class);
    }

    /** Returns null where that is no plain file, as in a linked image or a nested jar, whose loader is believed. */
    static @Nullable CodeOrigin of(Class<?> type) {
        try {
            URL location = locationOf(type);
            return location != null && location.getProtocol().equals("file") ? new CodeOrigin(location) : null;
        } catch (IOException | URISyntaxException | RuntimeException noPlainFile) {
            return null;
        }
    }

    /** Throws unless {@code bytes}, which its loader gave as the file {@code name}, are those of {@code type}. */
    void vouchFor(Class<?> type, String name, byte[] bytes) throws IOException {
        if (!location.toString().equals(String.valueOf(locationOf(type)))) {
            return;
        }
        boolean same = atFirst.isDirectory() ? isInFolder(name, bytes) : isInJar(type, name, bytes);
        // Looked at last, in case it is replaced just now.
        if (!same || isReplaced()) {
            throw new IOException(path + " does not hold the build that is running");
        }
    }

    private boolean isInFolder(String name, byte[] bytes) throws IOException {
        Path file = path.resolve(name);
        if (!Arrays.equals(Files.readAllBytes(file), bytes)) {
            return false;
        }
        long written = Files.getLastModifiedTime(file).toMillis();
        // A time in the future comes from another machine's clock.
        return written < seenAtMillis || written > System.currentTimeMillis();
    }

    private boolean isInJar(Class<?> type, String name, byte[] bytes) throws IOException {
        try (JarFile jar = new JarFile(path.toFile(), /* verify= */ false)) {
            JarEntry entry = jar.getJarEntry(name);
            if (entry == null || isOtherRelease(jar.getManifest(), type)) {
                return false;
            }
            try (InputStream in = jar.getInputStream(entry)) {
                return Arrays.equals(in.readAllBytes(), bytes);
            }
        }
    }

    /** Tells of a jar that was replaced before the first pipeline ran: a package has the version of the loaded one. */
    private static boolean isOtherRelease(@Nullable Manifest manifest, Class<?> type) {
        String running = type.getPackage().getImplementationVersion();
        return running != null
                && (manifest == null
                        || !running.equals(
                                manifest.getMainAttributes().getValue(Attributes.Name.IMPLEMENTATION_VERSION)));
    }

    private boolean isReplaced() throws IOException {
        BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
        boolean rewritten =
                now.size() != atFirst.size() || !now.lastModifiedTime().equals(atFirst.lastModifiedTime());
        return !Objects.equals(now.fileKey(), atFirst.fileKey()) || (rewritten && !now.isDirectory());
    }

    private static @Nullable URL locationOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return source == null ? null : source.getLocation();
    }
}
