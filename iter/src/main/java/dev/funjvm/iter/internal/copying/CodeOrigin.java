package dev.funjvm.iter.internal.copying;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.CodeSource;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/**
 * Reads a class from the jar or folder that it was loaded from, unless that has changed since the first pipeline ran. A
 * loader keeps the jar that it opened for classes, but opens resources afresh, or takes them from a cache or its parent.
 * After a redeploy those are the bytes of another build.
 */
record CodeOrigin(long firstRunMillis) {
    byte[] bytesOf(Class<?> type) throws IOException {
        String name = type.getName().replace('.', '/') + ".class";
        Path location = locationOf(type);
        if (location == null) {
            return read(type.getResourceAsStream("/" + name), name);
        }
        boolean inFolder = Files.isDirectory(location);
        Path file = inFolder ? location.resolve(name) : location;
        byte[] bytes = inFolder ? Files.readAllBytes(file) : readFromJar(file, type, name);
        // Looked at last, in case it is replaced just now. A time in the future comes from another machine's clock.
        long changed = changedAtMillis(file);
        if (changed >= firstRunMillis && changed <= System.currentTimeMillis()) {
            throw new IOException(file + " has changed under the build that is running");
        }
        return bytes;
    }

    /** Returns null where that is no plain file, as in a linked image or a nested jar, whose loader is believed. */
    private static @Nullable Path locationOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        URL location = source == null ? null : source.getLocation();
        try {
            return location != null && location.getProtocol().equals("file") ? Path.of(location.toURI()) : null;
        } catch (URISyntaxException | IllegalArgumentException noPlainFile) {
            return null;
        }
    }

    private static byte[] readFromJar(Path file, Class<?> type, String name) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), /* verify= */ false)) {
            JarEntry entry = jar.getJarEntry(name);
            return read(entry == null || isOtherRelease(jar, type) ? null : jar.getInputStream(entry), name);
        }
    }

    /** Tells of a jar that was replaced before the first pipeline ran: a package has the version of the loaded one. */
    private static boolean isOtherRelease(JarFile jar, Class<?> type) throws IOException {
        String running = type.getPackage().getImplementationVersion();
        if (running == null) {
            return false;
        }
        Manifest manifest = jar.getManifest();
        return manifest == null
                || !running.equals(manifest.getMainAttributes().getValue(Attributes.Name.IMPLEMENTATION_VERSION));
    }

    private static byte[] read(@Nullable InputStream stream, String name) throws IOException {
        if (stream == null) {
            throw new IOException("no bytes for " + name);
        }
        try (stream) {
            return stream.readAllBytes();
        }
    }

    /** A file that is moved into place keeps its time of modification, but not its {@code ctime}. */
    private static long changedAtMillis(Path file) throws IOException {
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        return ((FileTime) Files.getAttribute(file, unix ? "unix:ctime" : "lastModifiedTime")).toMillis();
    }
}
