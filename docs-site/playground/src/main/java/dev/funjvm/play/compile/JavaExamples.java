package dev.funjvm.play.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.funjvm.docs.examples.Imports;
import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Lists;
import dev.funjvm.play.program.Launcher;
import dev.funjvm.play.program.Note;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles Java examples: a whole program, the inside of a class, or statements with any methods among them. */
final class JavaExamples {
    private static final String MEMBERS = "$Members";
    private static final Pattern PUBLIC_TYPE = Pattern.compile(
            "\\bpublic(?=\\s+(?:(?:final|abstract|sealed|non-sealed)\\s+)*@?(?:class|interface|enum|record)\\b)");
    private static final Pattern PRIVATE = Pattern.compile("\\bprivate\\b");
    /** How javac says that something is in a class or a method that the reader did not write. */
    private static final Pattern IN_WRAPPER =
            Pattern.compile("\\n *location: class %1$s$| in (?:class )?%1$s\\b(?!\\.)| in method main\\(\\)|%1$s\\."
                    .formatted("\\$(?:Example|Members)"));

    private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    // Kept from one example to the next, with the jars that it has opened.
    private final StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8);
    private final Imports imports;

    JavaExamples(Imports imports, List<Path> libraries) throws IOException {
        this.imports = imports;
        files.setLocationFromPaths(StandardLocation.CLASS_PATH, libraries);
    }

    /** Writes the classes into {@code folder}, or returns the errors. */
    List<Note> compile(Code code, Path folder) throws IOException {
        files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(folder));
        List<Note> errors = new ArrayList<>();
        DiagnosticListener<JavaFileObject> noteError = found -> {
            if (found.getKind() == Diagnostic.Kind.ERROR) {
                String message = IN_WRAPPER
                        .matcher(found.getMessage(Locale.ROOT))
                        .replaceAll("")
                        .replace(Launcher.WRAPPER, "this");
                errors.add(new Note((int) found.getLineNumber(), Note.Kind.ERROR, message));
            }
        };

        JavaOutline outline = new JavaOutline(code);
        List<Source> written = sources(code, outline);
        List<Source> legal = Lists.map(
                statements(written, task(written, folder, ignored -> {})), JavaStatements::withBareExpressionsShown);
        JavacTask check = task(legal, folder, noteError);
        List<JavaStatements> statements = statements(legal, check);
        if (errors.isEmpty()) {
            check.analyze();
        }
        if (errors.isEmpty()) {
            task(Lists.map(statements, JavaStatements::withValuesShown), folder, noteError)
                    .call();
        }
        boolean runs = outline.hasStatements() || outline.hasMainMethod() || outline.isWholeProgram();
        return runs || !errors.isEmpty() ? errors : Problems.NOTHING_TO_RUN;
    }

    /** Members that stand among statements get a file of their own, in which they keep their lines. */
    private List<Source> sources(Code code, JavaOutline outline) {
        String guessed = guessImports(code);
        if (outline.isWholeProgram()) {
            return List.of(code.without(PUBLIC_TYPE).within(guessed, "", ""));
        }
        if (outline.hasMainMethod()) {
            return List.of(code.within(guessed, "class %s { ".formatted(Launcher.WRAPPER), "}"));
        }
        String opening = "class %s extends %s { void main() throws Throwable { ".formatted(Launcher.WRAPPER, MEMBERS);
        return List.of(
                code.without(outline.members()).within(guessed, opening, "} }"),
                code.withOnly(outline.members())
                        .without(PRIVATE)
                        .within(guessed, "class %s { ".formatted(MEMBERS), "}"));
    }

    private String guessImports(Code code) {
        return Seq.from(imports.typesNeededBy(code.imports() + code.body()))
                .filter(type -> !code.declaresType(type))
                .map(type -> "import " + type + "; ")
                .joinToString("");
    }

    private JavacTask task(List<Source> sources, Path folder, DiagnosticListener<JavaFileObject> listener)
            throws IOException {
        List<Path> paths = Lists.map(List.of(Language.JAVA.fileName(), MEMBERS + ".java"), folder::resolve)
                .subList(0, sources.size());
        for (int i = 0; i < sources.size(); i++) {
            Files.writeString(paths.get(i), sources.get(i).text());
        }
        files.flush();
        return (JavacTask) javac.getTask(
                null, files, listener, List.of("-proc:none"), null, files.getJavaFileObjectsFromPaths(paths));
    }

    private static List<JavaStatements> statements(List<Source> sources, JavacTask task) throws IOException {
        Trees trees = Trees.instance(task);
        return Seq.from(sources)
                .zip(task.parse(), (source, unit) -> new JavaStatements(source, unit, trees))
                .toList();
    }
}
