package dev.funjvm.play.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.funjvm.docs.api.ApiReader;
import dev.funjvm.docs.examples.Imports;
import dev.funjvm.play.program.Note;
import dev.funjvm.play.program.Texts;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/**
 * Compiles one example after another, and so stays warm. A request is a line with a language and a folder; the answer is
 * the line {@value #DONE}, with classes or notes of errors in the folder.
 */
public final class CompilerMain {
    public static final String DONE = "done";

    private final JavaExamples java;
    private final KotlinExamples kotlin;

    private CompilerMain(Imports imports, List<Path> libraries) throws IOException {
        this.java = new JavaExamples(imports, libraries);
        this.kotlin = new KotlinExamples(imports, libraries);
    }

    /** Takes the root of the repository, and then the class path of the examples, entry by entry. */
    public static void main(String[] args) throws IOException {
        PrintStream answers = System.out;
        System.setOut(System.err);
        CompilerMain compiler = new CompilerMain(
                new Imports(ApiReader.readLibraries(Path.of(args[0]))),
                Stream.of(args).skip(1).map(Path::of).toList());
        // Another thread compiles, so that this one sees at once when the server has gone.
        Executor worker = Executors.newSingleThreadExecutor();
        new BufferedReader(new InputStreamReader(System.in, UTF_8))
                .lines()
                .map(request -> request.split(" ", 2))
                .forEach(request -> worker.execute(() -> {
                    Path folder = Path.of(request[1]);
                    compiler.errors(Language.valueOf(request[0]), folder).forEach(error -> error.appendTo(folder));
                    answers.println(DONE);
                }));
        Runtime.getRuntime().halt(0);
    }

    private List<Note> errors(Language language, Path folder) {
        try {
            String text = Files.readString(folder.resolve(language.fileName()));
            int lastLine = Math.max(1, (int) text.lines().count());
            Code code = Code.of(text);
            List<Note> errors = language == Language.JAVA ? java.compile(code, folder) : kotlin.compile(code, folder);
            if (errors.isEmpty()) {
                new LineMarks(language, lastLine).addTo(folder);
                return errors;
            }
            OptionalInt lateImport = code.lineOfLateImport();
            if (lateImport.isPresent()) {
                return Problems.lateImport(lateImport.getAsInt());
            }
            // Such a brace closes what was put around the reader's code, and the compiler complains about that.
            OptionalInt strayBrace = code.lineOfStrayBrace();
            if (strayBrace.isPresent()) {
                return Problems.strayBrace(strayBrace.getAsInt());
            }
            // A missing brace is only found out in what was put after the reader's code.
            return errors.stream()
                    .map(error -> new Note(Math.max(1, Math.min(error.line(), lastLine)), error.kind(), error.text()))
                    .distinct()
                    .sorted(Comparator.comparingInt(Note::line))
                    .toList();
        } catch (IOException | RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            return List.of(new Note(1, Note.Kind.ERROR, "The compiler failed: " + Texts.ofFailure(failure)));
        }
    }
}
