package dev.funjvm.docs.site;

import java.util.List;

/**
 * A Go package whose names the Go table covers.
 *
 * @param name as in the first column of {@code parity.tsv}
 * @param importPaths its own, and then those of the packages whose names stand in its table with their prefix
 */
public record GoPackage(String name, List<String> importPaths) {
    private static final String MO = "github.com/samber/mo";
    private static final String GI = "github.com/pamburus/go-mod/gi";
    private static final String MU = "github.com/appthrust/mu";
    private static final String FUN = "github.com/rprtr258/fun";

    /** The best known first, which is the order in which site search answers a name that several have. */
    static final List<GoPackage> ALL = List.of(
            of("lo", "github.com/samber/lo"),
            of(
                    "mo",
                    MO,
                    MO + "/option",
                    MO + "/result",
                    MO + "/either",
                    MO + "/either3",
                    MO + "/either4",
                    MO + "/either5"),
            of("std", "iter", "slices", "maps", "unique"),
            of("lo/it", "github.com/samber/lo/it"),
            of("lo/mutable", "github.com/samber/lo/mutable"),
            of("lo/parallel", "github.com/samber/lo/parallel"),
            of("iter", "github.com/siliconbrain/go-seqs/iter"),
            of("irt", "github.com/tychoish/fun/irt"),
            of("fun", FUN, FUN + "/set", FUN + "/orderedmap"),
            of("seq", "github.com/kamstrup/fn/seq"),
            of("sequence", "github.com/cookieo9/sequence"),
            of("gi", GI),
            of("gi2", GI + "/gi2"),
            of("giopt", GI + "/giopt"),
            of("gi2opt", GI + "/gi2opt"),
            of("giop", GI + "/giop"),
            of("gi2op", GI + "/gi2op"),
            of("mu", MU),
            of("mue", MU + "/mue"),
            of("muo", MU + "/muo"),
            of("mur", MU + "/mur"));

    private static GoPackage of(String name, String... importPaths) {
        return new GoPackage(name, List.of(importPaths));
    }

    static GoPackage named(String name) {
        return ALL.stream()
                .filter(known -> known.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("GoPackage has no import path for " + name));
    }

    /** What its page and its file of checks are called. */
    public String slug() {
        return Address.slug(name);
    }

    /** As Go code writes {@code member}: {@code it.Chunk}, or {@code slices.Chunk} for one that has its prefix. */
    String qualify(String member) {
        boolean hasPrefix = importPaths.stream().anyMatch(path -> member.startsWith(prefix(path)));
        return hasPrefix ? member : prefix(importPaths.get(0)) + member;
    }

    private static String prefix(String importPath) {
        return importPath.replaceFirst(".*/", "") + ".";
    }
}
