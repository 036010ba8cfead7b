package dev.funjvm.docs.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.funjvm.iter.Seq;
import dev.funjvm.iter.Seq2;
import dev.funjvm.iter.Walk;
import dev.funjvm.lo.Lists;
import dev.funjvm.lo.Maps;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.Tuple2;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Prints the most frequent words of some files and folders, and then what could not be read. */
public final class WordCount {
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}]*");
    /** Logs have these, and their last letter would join the word that follows. */
    private static final Pattern TERMINAL_CODE = Pattern.compile("\\e\\[[\\d;?]*[A-Za-z]");

    private static final Comparator<Tuple2<String, Long>> MOST_FREQUENT_FIRST =
            Comparator.<Tuple2<String, Long>, Long>comparing(Tuple2::second)
                    .reversed()
                    .thenComparing(Tuple2::first);

    private WordCount() {}

    /** Exits with 1 if anything could not be read. */
    public static void main(String[] args) {
        Seq<Path> roots = args.length == 0 ? Seq.of(Path.of(".")) : Seq.of(args).map(Path::of);
        System.exit(report(roots, new PrintStream(System.out, true, UTF_8)) ? 0 : 1);
    }

    static boolean report(Seq<Path> roots, PrintStream out) {
        Map<String, Long> totals = new HashMap<>();
        List<Exception> failures = new ArrayList<>();
        roots.flatMap(root -> Walk.directoryCatching(root, WordCount::isWrittenByPeople))
                .filter(found -> found.map(Files::isRegularFile).orElse(true))
                // A file joins the totals only once all of it was read.
                .map(found -> found.flatMap(file -> Result.of(() -> countWords(file))))
                .forEach(counted -> counted.peekErr(failures::add)
                        .peek(counts -> counts.forEach((word, count) -> totals.merge(word, count, Long::sum))));

        Seq2.from(totals)
                .toSeq()
                .sorted(MOST_FREQUENT_FIRST)
                .take(10)
                .forEach(top -> out.printf("%8d  %s%n", top.second(), top.first()));
        Lists.groupBy(failures, WordCount::causeOf).forEach((cause, alike) -> {
            out.printf("%nNot counted, %s:%n", cause);
            alike.forEach(failure -> out.println("  " + failure.getMessage()));
        });
        return failures.isEmpty();
    }

    private static Map<String, Long> countWords(Path file) {
        return Seq.lines(file)
                .flatMap(WordCount::words)
                .parallel(
                        part -> part.countBy(word -> word.toLowerCase(Locale.ROOT)),
                        (earlier, later) -> Maps.merge(List.of(earlier, later), Long::sum));
    }

    private static Seq<String> words(String line) {
        return Seq.produce(out -> {
            String plain = TERMINAL_CODE.matcher(line).replaceAll("");
            Matcher word = WORD.matcher(Normalizer.normalize(plain, Normalizer.Form.NFC));
            while (word.find()) {
                if (!out.emit(word.group())) {
                    return;
                }
            }
        });
    }

    /** Leaves out hidden folders, such as Git's, and Maven's output. */
    private static boolean isWrittenByPeople(Path folder) {
        return !folder.getFileName().toString().startsWith(".") && !folder.endsWith("target");
    }

    private static String causeOf(Exception failure) {
        Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
        if (cause instanceof NoSuchFileException) {
            return "not found";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        return cause instanceof CharacterCodingException ? "not UTF-8 text" : "unreadable";
    }
}
