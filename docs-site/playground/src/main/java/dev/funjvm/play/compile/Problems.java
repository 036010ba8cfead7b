package dev.funjvm.play.compile;

import dev.funjvm.play.program.Note;
import java.util.List;

/** The errors that the playground finds itself, in either language. */
public final class Problems {
    public static final List<Note> NOTHING_TO_RUN =
            List.of(new Note(1, Note.Kind.ERROR, "Nothing to run: add a statement, or a main method."));

    private Problems() {}

    static List<Note> lateImport(int line) {
        return List.of(new Note(line, Note.Kind.ERROR, "An import must come before the other code."));
    }

    static List<Note> strayBrace(int line) {
        return List.of(new Note(line, Note.Kind.ERROR, "This } closes nothing."));
    }
}
