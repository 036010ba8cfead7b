package dev.funjvm.docs.examples;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.funjvm.docs.api.ApiType;
import dev.funjvm.docs.api.Example;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** Compiles examples in one go, runs them, and lists what is wrong with them. */
public final class ExampleRunner {
    private final Imports imports;
    private final Path classes;
    private final Map<URI, CheckedProgram> programs = new LinkedHashMap<>();
    private final List<String> problems = new ArrayList<>();

    private ExampleRunner(List<ApiType> api, Path classes) {
        this.imports = new Imports(api);
        this.classes = classes;
    }

    /** Checks that every method name of {@code api} has an example, and that all its examples hold. */
    public static List<String> checkApi(List<ApiType> api, Path scratch) throws IOException {
        List<String> problems = new ArrayList<>();
        List<Example> examples = new ArrayList<>();
        for (ApiType type : api) {
            examples.addAll(type.examples());
            namesWithoutExample(type).forEach(name -> problems.add(type.name() + "." + name + " has no example"));
        }
        problems.addAll(check(examples, api, scratch));
        return problems;
    }

    /** Checks {@code examples}, which may use the types of {@code api} without importing them. */
    public static List<String> check(List<Example> examples, List<ApiType> api, Path scratch) throws IOException {
        return check(examples, api, scratch, 17);
    }

    /** Checks {@code examples} that are written for Java {@code release}. */
    public static List<String> check(List<Example> examples, List<ApiType> api, Path scratch, int release)
            throws IOException {
        ExampleRunner runner = new ExampleRunner(api, scratch);
        examples.forEach(runner::add);
        if (!runner.programs.isEmpty() && runner.compile(release)) {
            runner.runAll();
        }
        return runner.problems;
    }

    private static Set<String> namesWithoutExample(ApiType type) {
        Set<String> names = new TreeSet<>();
        type.methods().forEach(method -> names.add(method.name()));
        type.methods().stream()
                .filter(method -> !method.doc().examples().isEmpty())
                .forEach(method -> names.remove(method.name()));
        return names;
    }

    private void add(Example example) {
        try {
            CheckedProgram program =
                    new CheckedProgram("Example" + programs.size(), example, Snippet.parse(example.code(), imports));
            programs.put(program.toUri(), program);
            if (program.snippet.checks() == 0) {
                report(example, "checks nothing; end a statement with // => value");
            }
        } catch (IllegalArgumentException malformed) {
            report(example, String.valueOf(malformed.getMessage()));
        }
    }

    private boolean compile(int release) throws IOException {
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        List<String> options = List.of("-d", classes.toString(), "-proc:none", "--release", String.valueOf(release));
        JavacTask task = (JavacTask)
                ToolProvider.getSystemJavaCompiler().getTask(null, null, diagnostics, options, null, programs.values());
        Iterable<? extends CompilationUnitTree> units = task.parse();
        task.analyze();
        if (reportErrors(diagnostics)) {
            return false;
        }
        for (CompilationUnitTree unit : units) {
            Example example = exampleIn(unit.getSourceFile());
            if (!example.method().isEmpty()
                    && !CallFinder.callsIn(unit, Trees.instance(task))
                            .contains(example.owner() + "#" + example.method())) {
                report(example, "does not call " + example.method());
            }
        }
        task.generate();
        return !reportErrors(diagnostics);
    }

    private boolean reportErrors(DiagnosticCollector<JavaFileObject> diagnostics) {
        var errors = diagnostics.getDiagnostics().stream()
                .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
                .toList();
        errors.forEach(
                error -> report(exampleIn(error.getSource()), "does not compile: " + error.getMessage(Locale.ROOT)));
        return !errors.isEmpty();
    }

    private void runAll() throws IOException {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            for (CheckedProgram program : programs.values()) {
                run(program, loader).forEach(problem -> report(program.example, problem));
            }
        }
    }

    private static List<String> run(CheckedProgram program, ClassLoader loader) {
        Checks checks = new Checks();
        try {
            loader.loadClass(program.className).getMethod("run", Checks.class).invoke(null, checks);
            return checks.problems(program.snippet.checks());
        } catch (InvocationTargetException e) {
            return List.of("threw " + e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot load a compiled example", e);
        } finally {
            // An example may show an interrupt, which must not reach the next one.
            Thread.interrupted();
        }
    }

    private Example exampleIn(JavaFileObject source) {
        return requireNonNull(programs.get(source.toUri())).example;
    }

    private void report(Example example, String problem) {
        problems.add(example.location() + ": " + problem);
    }
}
