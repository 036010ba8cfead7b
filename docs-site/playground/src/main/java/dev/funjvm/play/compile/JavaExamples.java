package dev.funjvm.play.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.funjvm.docs.examples.Imports;
import dev.funjvm.play.program.Launcher;
import dev.funjvm.play.program.Note;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles Java examples, each as the body of a {@code main} method. */
final class JavaExamples {
    private static final String OPENING =
            "public class " + Launcher.EXAMPLE + " { public static void main(String[] $args) throws Throwable { ";

    private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    // Kept from one example to the next, with the jars that it has opened.
    private final StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8);
    private final Imports imports;

    JavaExamples(Imports imports, List<Path> libraries) throws IOException {
        this.imports = imports;
        files.setLocationFromPaths(StandardLocation.CLASS_PATH, libraries);
    }

    /** Writes the classes into {@code folder}, or returns the errors. */
    List<Note> compile(String code, Path folder) throws IOException {
        files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(folder));
        Path file = folder.resolve(Language.JAVA.fileName());
        List<Note> errors = new ArrayList<>();
        DiagnosticListener<JavaFileObject> noteError = found -> {
            if (found.getKind() == Diagnostic.Kind.ERROR) {
                errors.add(new Note((int) found.getLineNumber(), Note.Kind.ERROR, message(found)));
            }
        };

        Source written = Source.around(code, guessImports(code), OPENING, "} }");
        Source legal = statements(written, task(written, file, ignored -> {})).withBareExpressionsShown();
        JavacTask check = task(legal, file, noteError);
        JavaStatements statements = statements(legal, check);
        if (errors.isEmpty()) {
            check.analyze();
        }
        if (errors.isEmpty()) {
            task(statements.withValuesShown(), file, noteError).call();
        }
        return errors;
    }

    private String guessImports(String code) {
        StringBuilder text = new StringBuilder();
        imports.typesNeededBy(code)
                .forEach(type -> text.append("import ").append(type).append("; "));
        return text.toString();
    }

    /** The reader wrote no class, so the error does not name one as its place. */
    private static String message(Diagnostic<?> error) {
        return error.getMessage(Locale.ROOT).replaceFirst("\\n *location: class " + Launcher.EXAMPLE + "$", "");
    }

    private JavacTask task(Source source, Path file, DiagnosticListener<JavaFileObject> listener) throws IOException {
        Files.writeString(file, source.text());
        files.flush();
        return (JavacTask)
                javac.getTask(null, files, listener, List.of("-proc:none"), null, files.getJavaFileObjects(file));
    }

    private static JavaStatements statements(Source source, JavacTask task) throws IOException {
        CompilationUnitTree unit = task.parse().iterator().next();
        return new JavaStatements(source, unit, Trees.instance(task));
    }
}
