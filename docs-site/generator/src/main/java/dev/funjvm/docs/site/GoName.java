package dev.funjvm.docs.site;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A row of {@code parity.tsv}: a name from a Go package, and what does its job here.
 *
 * @param targets empty where plain Java does it
 * @param note the call, where it is more than a change of name, and how we differ; see {@link Notes}
 */
public record GoName(GoPackage goPackage, String name, List<Symbol> targets, String note) {
    /** Reads the table, refusing a row that points to anything but public API or has unmarked code. */
    public static List<GoName> read(Path file, Index index) throws IOException {
        return Tsv.read(file, List.of("package", "name", "java", "note"), cells -> {
            List<Symbol> targets = cells.get(2).equals("-")
                    ? List.of()
                    : Stream.of(cells.get(2).split(" +", -1))
                            .map(target -> resolve(target, index))
                            .toList();
            if (targets.isEmpty() && cells.get(3).isBlank()) {
                throw new IllegalArgumentException("a row without a member needs a note with the Java idiom");
            }
            Notes.requireCodeInBackticks(cells.get(3));
            return new GoName(GoPackage.named(cells.get(0)), cells.get(1), targets, cells.get(3));
        });
    }

    private static Symbol resolve(String target, Index index) {
        // Every type has Object's methods, and the reference does not list them.
        return index.get(target.replaceFirst("#(toString|equals|hashCode)$", ""));
    }

    /** As Go code writes it, such as {@code it.Chunk}. */
    String qualifiedName() {
        return goPackage.qualify(name);
    }

    /** That, and the name after its package as the table spells it, such as {@code lo/it.Chunk}. */
    List<String> qualifiedNames() {
        return Stream.of(qualifiedName(), goPackage.name() + "." + name)
                .distinct()
                .toList();
    }

    Address address() {
        return new Address("go/" + goPackage.slug() + ".md", name);
    }
}
