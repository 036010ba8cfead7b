package dev.funjvm.iter.model;

import dev.funjvm.iter.Seq;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A sequence, the list that it must give, and how it was built. */
record Pipeline(String recipe, Seq<Integer> seq, List<Integer> model) {
    Pipeline then(String step, UnaryOperator<Seq<Integer>> onSeq, UnaryOperator<List<Integer>> onList) {
        return new Pipeline(recipe + "." + step, onSeq.apply(seq), onList.apply(model));
    }

    Pipeline unchanged(String step, UnaryOperator<Seq<Integer>> onSeq) {
        return then(step, onSeq, UnaryOperator.identity());
    }

    /** A step whose model is a stream operation. */
    Pipeline like(String step, UnaryOperator<Seq<Integer>> onSeq, UnaryOperator<Stream<Integer>> onStream) {
        return then(step, onSeq, list -> onStream.apply(list.stream()).toList());
    }

    /** A step that gives groups or pairs, which go on as their hash codes. */
    Pipeline hashed(String step, Function<Seq<Integer>, Seq<?>> onSeq, Function<List<Integer>, List<?>> onList) {
        return then(
                step,
                before -> onSeq.apply(before).map(Objects::hashCode),
                before -> onList.apply(before).stream().map(Objects::hashCode).toList());
    }

    @Override
    public String toString() {
        return recipe;
    }
}
