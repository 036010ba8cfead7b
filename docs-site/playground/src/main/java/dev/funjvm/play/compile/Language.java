package dev.funjvm.play.compile;

import dev.funjvm.play.program.Launcher;

/** What an example is written in. */
public enum Language {
    JAVA("java"),
    KOTLIN("kt");

    private final String extension;

    Language(String extension) {
        this.extension = extension;
    }

    /** The name of the file that holds an example's source. */
    public String fileName() {
        return Launcher.EXAMPLE + "." + extension;
    }
}
