package example;

import dev.funjvm.iter.Cursor;
import dev.funjvm.iter.Seq;
import java.util.Iterator;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;

final class Partitions {
    private Partitions() {}

    // --8<-- [start:pull]
    /** Hands a sequence to Spark, and closes its run when the task ends, however much of it was read. */
    static <T> Iterator<T> pulledByTask(Seq<T> seq) {
        Cursor<T> cursor = seq.pull();
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> cursor.close());
        return cursor;
    }
    // --8<-- [end:pull]
}
