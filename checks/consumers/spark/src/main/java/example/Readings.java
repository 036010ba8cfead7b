package example;

import dev.funjvm.iter.Seq;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.Tuple3;
import java.util.List;

/** The application's own logic, which knows nothing of Spark. */
final class Readings {
    private Readings() {}

    // --8<-- [start:pipeline]
    /** Turns a line such as "oslo,3,5" into its station, its numbers, and the highest of them. */
    static Seq<Result<Tuple3<String, List<Integer>, Option<Integer>>>> parse(Seq<String> lines) {
        return lines.filter(line -> !line.isBlank()).mapCatching(line -> {
            String[] cells = line.split(",");
            List<Integer> numbers = Seq.of(cells).drop(1).map(Integer::parseInt).toList();
            return Tuple3.of(cells[0], numbers, Seq.from(numbers).max());
        });
    }
    // --8<-- [end:pipeline]
}
