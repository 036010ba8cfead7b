package dev.funjvm.docs.demo;

import dev.funjvm.iter.Seq;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Prints the most frequent words of the given files and folders. */
public final class WordCount {
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}]*");

    private WordCount() {}

    public static void main(String[] args) {
        Map<String, Long> counts = new HashMap<>();
        List<String> unreadable = new ArrayList<>();
        for (Path file : Seq.of(args.length == 0 ? new String[] {"."} : args)
                .map(Path::of)
                .flatMap(WordCount::files)) {
            try {
                Seq.lines(file).flatMap(WordCount::words).forEach(word -> counts.merge(word, 1L, Long::sum));
            } catch (UncheckedIOException e) {
                unreadable.add(String.valueOf(e.getMessage()));
            }
        }
        counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(10)
                .forEach(entry -> System.out.printf("%8d  %s%n", entry.getValue(), entry.getKey()));
        unreadable.forEach(System.err::println);
    }

    @SuppressWarnings("StreamResourceLeak") // using closes it.
    private static Seq<Path> files(Path root) {
        return Seq.<Stream<Path>, Path>using(() -> Files.walk(root), paths -> Seq.once(paths.iterator()))
                .filter(Files::isRegularFile);
    }

    private static Seq<String> words(String line) {
        return Seq.produce(out -> {
            Matcher word = WORD.matcher(line);
            while (word.find() && out.emit(word.group().toLowerCase(Locale.ROOT))) {}
        });
    }
}
