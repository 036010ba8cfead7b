package dev.funjvm.checks;

import dev.funjvm.docs.api.Libraries;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A published module of this repository, as compiled. */
public record Library(Path folder) {
    static final Path REPOSITORY = Path.of("..");

    public static List<Library> all() {
        try {
            return Libraries.in(REPOSITORY).stream().map(Library::new).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path classes() {
        return folder.resolve("target/classes");
    }

    ModuleDescriptor descriptor() {
        return module().descriptor();
    }

    Set<String> exportedPackages() {
        return descriptor().exports().stream()
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
    }

    /** Every class of the exported packages, whatever its own visibility, in order of name. */
    public List<Class<?>> classesOfExportedPackages() throws IOException {
        Set<String> exported = exportedPackages();
        try (ModuleReader reader = module().open()) {
            return reader.list()
                    .filter(file -> file.endsWith(".class") && !file.endsWith("-info.class"))
                    .map(file -> file.substring(0, file.lastIndexOf('.')).replace('/', '.'))
                    .filter(name -> exported.contains(name.substring(0, name.lastIndexOf('.'))))
                    .sorted()
                    .<Class<?>>map(Library::load)
                    .toList();
        }
    }

    private ModuleReference module() {
        return ModuleFinder.of(classes()).findAll().stream()
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException(this + " is not compiled; checks/pom.xml must depend on it"));
    }

    static Class<?> load(String name) {
        try {
            return Class.forName(name, false, Library.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("checks/pom.xml must depend on the library of " + name, e);
        }
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
