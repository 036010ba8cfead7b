package dev.funjvm.docs.comparison;

import dev.funjvm.iter.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A cell of the comparison page that names something of another library.
 *
 * @param library the first word of its column's heading
 * @param ours the pieces of code in the first cell of its row
 * @param theirs those in the cell itself
 */
record Cell(String library, List<String> ours, List<String> theirs) {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    /** Reads the tables whose first column is funjvm. */
    static List<Cell> allIn(List<String> page) {
        List<Cell> cells = new ArrayList<>();
        for (List<String> table :
                Seq.from(page).split(line -> !line.startsWith("|")).toList()) {
            List<List<String>> rows = Seq.from(table).map(Cell::columns).toList();
            if (!rows.isEmpty() && rows.get(0).get(0).equals("funjvm")) {
                rows.forEach(row -> cells.addAll(inRow(rows.get(0), row)));
            }
        }
        return cells;
    }

    private static List<Cell> inRow(List<String> headings, List<String> row) {
        return Seq.from(headings)
                .zip(row, (heading, text) -> new Cell(heading.split(" ", -1)[0], code(row.get(0)), code(text)))
                .drop(1)
                .filter(cell -> !cell.theirs.isEmpty())
                .toList();
    }

    private static List<String> columns(String line) {
        return Seq.of(line.split("\\|", -1))
                .drop(1)
                .dropLast(1)
                .map(String::strip)
                .toList();
    }

    private static List<String> code(String text) {
        return CODE.matcher(text).results().map(code -> code.group(1)).toList();
    }

    /** Tells whether each name of the row and of the cell is run, by a pair that also runs one of the other side. */
    boolean isRunBy(List<Pair> all) {
        Seq<Pair> pairs = Seq.from(all)
                .filter(pair -> pair.library().equals(library))
                .filter(pair -> Seq.from(ours).any(name -> uses(pair.ours(), name)))
                .filter(pair -> Seq.from(theirs).any(name -> uses(pair.theirs(), name)));
        return Seq.from(ours).all(name -> pairs.any(pair -> uses(pair.ours(), name)))
                && Seq.from(theirs).all(name -> pairs.any(pair -> uses(pair.theirs(), name)));
    }

    /** The owner of {@code Owner.member} and its member may stand apart. */
    private static boolean uses(String code, String name) {
        String words = Seq.of(name.replace("()", "").split("\\.", -1))
                .map(Pattern::quote)
                .joinToString("\\b.*\\b", "\\b", "\\b");
        return Pattern.compile(words).matcher(code).find();
    }
}
