package dev.funjvm.iter.contract;

import dev.funjvm.iter.Cursor;
import dev.funjvm.iter.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The two ways of running a sequence. */
enum Consumption {
    PUSHED {
        @Override
        void run(Seq<?> seq, Predicate<Object> consumer) {
            seq.forEachWhile(consumer);
        }
    },
    PULLED {
        @Override
        void run(Seq<?> seq, Predicate<Object> consumer) {
            try (Cursor<?> cursor = seq.pull()) {
                while (cursor.hasNext()) {
                    if (!consumer.test(cursor.next())) {
                        return;
                    }
                }
            }
        }
    };

    abstract void run(Seq<?> seq, Predicate<Object> consumer);

    List<Object> take(Seq<?> seq, int count) {
        List<Object> output = new ArrayList<>();
        run(seq, element -> output.add(element) && output.size() < count);
        return output;
    }

    List<Object> all(Seq<?> seq) {
        return take(seq, Integer.MAX_VALUE);
    }
}
