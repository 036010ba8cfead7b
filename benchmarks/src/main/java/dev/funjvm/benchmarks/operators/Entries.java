package dev.funjvm.benchmarks.operators;

import dev.funjvm.benchmarks.operators.entries.Catalogue;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The entries by name. A name begins with the method of {@code Seq} that it times: "flatMap to a list". */
public final class Entries {
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    private Entries() {}

    /** Loads the catalogue anew, so that its lambdas are of classes that no library has seen. */
    @SuppressWarnings("unchecked") // It is Catalogue, from another loader.
    static Entries load() {
        Entries all = new Entries();
        try {
            Class<?> catalogue = new Reloader().loadClass(Catalogue.class.getName());
            ((Consumer<Entries>) catalogue.getConstructor().newInstance()).accept(all);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot load the catalogue", e);
        }
        return all;
    }

    static String methodOf(String name) {
        return name.split(" ", 2)[0];
    }

    public Entry add(String name) {
        if (entries.putIfAbsent(name, new Entry()) != null) {
            throw new IllegalArgumentException("two entries are named " + name);
        }
        return named(name);
    }

    public Entry named(String name) {
        Entry entry = entries.get(name);
        if (entry == null) {
            throw new IllegalArgumentException("no entry is named " + name);
        }
        return entry;
    }

    Map<String, Entry> byName() {
        return entries;
    }

    /** Defines the catalogue's package itself, and shares every other class. */
    private static final class Reloader extends ClassLoader {
        Reloader() {
            super(Entries.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith(Catalogue.class.getPackageName())) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
                if (file == null) {
                    throw new ClassNotFoundException(name);
                }
                byte[] bytes = file.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }
}
