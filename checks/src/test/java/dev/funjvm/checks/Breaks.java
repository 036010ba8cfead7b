package dev.funjvm.checks;

import dev.funjvm.iter.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds what a later API dump takes back from an earlier one. */
final class Breaks {
    private static final Pattern NAME = Pattern.compile("dev\\.funjvm[\\w.]*");

    private Breaks() {}

    static List<String> between(String released, String current) {
        Map<String, Declaration> now = parse(current);
        List<String> breaks = new ArrayList<>();
        parse(released).forEach((name, before) -> {
            Declaration after = now.get(name);
            if (after == null) {
                breaks.add(name + " is gone");
            } else {
                between(before, after).forEach(found -> breaks.add(name + " " + found));
            }
        });
        return breaks;
    }

    private static Seq<String> between(Declaration before, Declaration after) {
        Seq<String> changed = Seq.of(after.header())
                .filter(header -> !keeps(before.header(), header))
                .map(header -> "has become " + header);
        Seq<String> lost =
                Seq.from(before.members()).difference(after.members()).map(member -> "has lost " + member);
        Seq<String> demanded = Seq.from(after.members())
                .difference(before.members())
                .filter(member -> member.matches("(protected )?abstract .*")
                        && !before.header().contains("sealed "))
                .map(member -> "makes its implementers add " + member);
        return changed.concat(lost).concat(demanded);
    }

    /** A type may gain supertypes, after those that it has. */
    private static boolean keeps(String before, String after) {
        String gained = before.contains(" : ") ? ", " : " : ";
        return after.equals(before) || (after.startsWith(before + gained) && !before.contains(" permits "));
    }

    private static Map<String, Declaration> parse(String dump) {
        return Seq.of(dump.replace("@Deprecated ", "").split("\n\n"))
                .map(text -> text.lines().map(String::strip).toList())
                .map(lines -> new Declaration(lines.get(0), lines.subList(1, lines.size())))
                .toMap(declaration -> nameIn(declaration.header()), declaration -> declaration);
    }

    private static String nameIn(String header) {
        return NAME.matcher(header).results().findFirst().orElseThrow().group();
    }
}
