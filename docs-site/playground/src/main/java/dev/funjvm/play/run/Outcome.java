package dev.funjvm.play.run;

import dev.funjvm.play.program.Note;
import java.util.List;

/**
 * What came of running an example.
 *
 * @param output what the program printed, on both streams
 * @param problem why it did not reach its end, or the empty string if it did
 */
public record Outcome(List<Note> notes, String output, String problem) {
    static final String STOPPED = "Stopped.";

    static Outcome refused(String problem) {
        return new Outcome(List.of(), "", problem);
    }
}
