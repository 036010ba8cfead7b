package dev.funjvm.play.program;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Starts a compiled example, and notes the exception that ends it on the reader's line that threw it. */
public final class Launcher {
    /** The name of an example's class, and of its source file. */
    public static final String EXAMPLE = "Example";

    /** The exit status after an exception. */
    public static final int THREW = 1;

    private Launcher() {}

    /** Takes the number of lines that the reader wrote. */
    public static void main(String[] args) throws ReflectiveOperationException {
        try {
            Class.forName(EXAMPLE).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } catch (InvocationTargetException e) {
            Throwable thrown = e.getTargetException();
            new Note(lineOf(thrown, Integer.parseInt(args[0])), Note.Kind.THROWN, Texts.ofFailure(thrown))
                    .appendTo(Path.of(""));
            System.exit(THREW);
        }
    }

    /** Kotlin numbers the code that it inlines from the end of the file on, so those lines are passed over. */
    private static int lineOf(Throwable thrown, int lines) {
        return Stream.of(thrown.getStackTrace())
                .filter(frame -> String.valueOf(frame.getFileName()).startsWith(EXAMPLE + "."))
                .mapToInt(StackTraceElement::getLineNumber)
                .filter(line -> line >= 1 && line <= lines)
                .findFirst()
                .orElse(lines);
    }
}
