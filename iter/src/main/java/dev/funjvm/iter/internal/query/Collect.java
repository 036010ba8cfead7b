package dev.funjvm.iter.internal.query;

import static java.util.Objects.requireNonNull;

import dev.funjvm.iter.internal.kernel.Stage;
import dev.funjvm.iter.internal.operator.slice.TakeOp;
import dev.funjvm.iter.internal.terminal.ForEachTerminal;
import dev.funjvm.iter.internal.terminal.GroupByTerminal;
import dev.funjvm.iter.internal.terminal.ToListTerminal;
import dev.funjvm.mo.Tuple2;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/** Gathers the elements into containers other than lists and maps. */
public final class Collect {
    private Collect() {}

    public static <T extends @Nullable Object, A extends @Nullable Object, R extends @Nullable Object> R with(
            Stage<T> stage, Collector<? super T, A, R> collector) {
        A container = collector.supplier().get();
        BiConsumer<A, ? super T> accumulator = collector.accumulator();
        new ForEachTerminal<T>(element -> accumulator.accept(container, element)).run(stage);
        return collector.finisher().apply(container);
    }

    public static <T extends @Nullable Object> Tuple2<List<T>, List<T>> partition(
            Stage<T> stage, Predicate<? super T> predicate) {
        requireNonNull(predicate, "predicate is null");
        Map<Boolean, List<T>> sides = new GroupByTerminal<T, Boolean>(predicate::test).run(stage);
        return new Tuple2<List<T>, List<T>>(
                sides.getOrDefault(true, Collections.emptyList()), sides.getOrDefault(false, Collections.emptyList()));
    }

    public static <T extends @Nullable Object> String joined(
            Stage<T> stage, CharSequence separator, CharSequence prefix, CharSequence suffix) {
        StringJoiner text = new StringJoiner(
                requireNonNull(separator, "separator is null"),
                requireNonNull(prefix, "prefix is null"),
                requireNonNull(suffix, "suffix is null"));
        new ForEachTerminal<T>(element -> text.add(String.valueOf(element))).run(stage);
        return text.toString();
    }

    public static <T extends @Nullable Object> T single(Stage<T> stage) {
        List<T> firstTwo = new ToListTerminal<T>().run(new TakeOp<T>(stage, 2));
        if (firstTwo.isEmpty()) {
            throw new NoSuchElementException("expected one element, but the sequence is empty");
        }
        if (firstTwo.size() > 1) {
            throw new IllegalStateException("expected one element, but the sequence starts with " + firstTwo);
        }
        return firstTwo.get(0);
    }
}
