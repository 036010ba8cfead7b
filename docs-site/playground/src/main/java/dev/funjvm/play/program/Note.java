package dev.funjvm.play.program;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Something to show beside a line of the reader's code. Notes pass between processes in a file of the run's folder, so
 * nothing that a program prints can be taken for one.
 */
public record Note(int line, Kind kind, String text) {
    private static final String FILE = "notes";
    private static final int LONGEST = 2000;

    /** What the text is. */
    public enum Kind {
        VALUE,
        THROWN,
        /** An exception that no thread caught, but that did not end the program. */
        UNCAUGHT,
        /** A check that does not hold. */
        FAILED,
        ERROR
    }

    public Note {
        if (text.codePointCount(0, text.length()) > LONGEST) {
            text = text.substring(0, text.offsetByCodePoints(0, LONGEST - 1)) + "…";
        }
    }

    /** Adds this note to those in {@code folder}, in one write, so that threads do not mix their notes. */
    public void appendTo(Path folder) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // Not a channel, which refuses to write for an example that shows an interrupt.
        try (OutputStream file = new FileOutputStream(folder.resolve(FILE).toFile(), true);
                DataOutputStream data = new DataOutputStream(bytes)) {
            data.writeInt(line);
            data.writeUTF(kind.name());
            data.writeUTF(text);
            bytes.writeTo(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads the notes in {@code folder}, but for a last one that the end of its process cut short. */
    public static List<Note> readAll(Path folder) throws IOException {
        List<Note> notes = new ArrayList<>();
        Path file = folder.resolve(FILE);
        byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
        try (DataInputStream data = new DataInputStream(new ByteArrayInputStream(bytes))) {
            while (true) {
                notes.add(new Note(data.readInt(), Kind.valueOf(data.readUTF()), data.readUTF()));
            }
        } catch (EOFException end) {
            return notes;
        }
    }
}
