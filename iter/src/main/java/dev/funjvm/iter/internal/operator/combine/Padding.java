package dev.funjvm.iter.internal.operator.combine;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.slice.TakeWhileOp;
import dev.funjvm.iter.internal.operator.transform.MapOp;
import dev.funjvm.iter.internal.source.IterateSource;
import dev.funjvm.iter.internal.terminal.ForEachWhileTerminal;
import dev.funjvm.mo.Tuple2;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lines up two stages of different lengths, by following each with a marker that no element can equal. */
public final class Padding {
    private static final Object PAST_END = new Object();

    private Padding() {}

    public static <T extends @Nullable Object, U extends @Nullable Object> Stage<Tuple2<T, U>> zipLongest(
            Stage<T> first, Stage<U> second, T firstPadding, U secondPadding) {
        return new MapOp<Tuple2<@Nullable Object, @Nullable Object>, Tuple2<T, U>>(
                lineUp(first, second),
                pair -> new Tuple2<T, U>(
                        Padding.<T>unmarked(pair.first(), firstPadding),
                        Padding.<U>unmarked(pair.second(), secondPadding)));
    }

    public static boolean contentEquals(Stage<?> first, Stage<?> second) {
        return new ForEachWhileTerminal<Tuple2<@Nullable Object, @Nullable Object>>(
                        pair -> Objects.equals(pair.first(), pair.second()))
                .run(lineUp(first, second));
    }

    private static Stage<Tuple2<@Nullable Object, @Nullable Object>> lineUp(Stage<?> first, Stage<?> second) {
        return new TakeWhileOp<Tuple2<@Nullable Object, @Nullable Object>>(
                new ZipOp<@Nullable Object, @Nullable Object, Tuple2<@Nullable Object, @Nullable Object>>(
                        marked(first), marked(second), Tuple2::new),
                pair -> !PAST_END.equals(pair.first()) || !PAST_END.equals(pair.second()));
    }

    private static Stage<@Nullable Object> marked(Stage<?> stage) {
        return new ConcatOp<@Nullable Object>(
                Stage.<@Nullable Object>widen(stage), new IterateSource<@Nullable Object>(PAST_END, same -> same));
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // What is not the marker came from a stage of T.
    private static <T extends @Nullable Object> T unmarked(@Nullable Object element, T padding) {
        return PAST_END.equals(element) ? padding : (T) element;
    }
}
