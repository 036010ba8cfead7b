package dev.funjvm.checks.stored;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the samples in every format, with the libraries on the class path, to a folder that must be new. */
final class Store {
    private Store() {}

    public static void main(String[] args) throws IOException {
        if (args.length != 1) {
            throw new IllegalArgumentException("give one folder, named after the release");
        }
        Path folder = Files.createDirectory(Path.of(args[0]));
        for (Format format : Format.values()) {
            StringBuilder lines = new StringBuilder();
            for (Sample sample : Sample.all()) {
                if (format.takes(sample)) {
                    lines.append(sample.name() + "\t" + format.write(sample) + "\n");
                }
            }
            Files.writeString(folder.resolve(format.fileName()), lines);
        }
    }
}
