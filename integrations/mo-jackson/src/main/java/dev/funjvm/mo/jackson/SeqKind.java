package dev.funjvm.mo.jackson;

import dev.funjvm.iter.DoubleSeq;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.LongSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.Seq2;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.TypeFactory;

/**
 * One of the types of sequence.
 *
 * @param box the class of a primitive sequence's elements
 */
record SeqKind(
        Class<?> type, @Nullable Class<?> box, Function<Object, Seq<?>> elements, Function<List<?>, ?> fromList) {
    private static final List<SeqKind> ALL = List.of(
            new SeqKind(Seq.class, null, seq -> (Seq<?>) seq, Seq::from),
            new SeqKind(
                    Seq2.class,
                    null,
                    seq -> ((Seq2<?, ?>) seq).toSeq(),
                    list -> Seq2.from(
                            withoutNull(list).map(pair -> (Tuple2<?, ?>) pair).toList())),
            new SeqKind(
                    IntSeq.class,
                    Integer.class,
                    seq -> ((IntSeq) seq).boxed(),
                    list -> IntSeq.from(
                            withoutNull(list).mapToInt(Integer.class::cast).toArray())),
            new SeqKind(
                    LongSeq.class,
                    Long.class,
                    seq -> ((LongSeq) seq).boxed(),
                    list -> LongSeq.from(
                            withoutNull(list).mapToLong(Long.class::cast).toArray())),
            new SeqKind(
                    DoubleSeq.class,
                    Double.class,
                    seq -> ((DoubleSeq) seq).boxed(),
                    list -> DoubleSeq.from(
                            withoutNull(list).mapToDouble(Double.class::cast).toArray())));

    static Option<SeqKind> of(Class<?> type) {
        return Seq.from(ALL).find(kind -> kind.type == type);
    }

    JavaType elementTypeIn(JavaType declared, TypeFactory types) {
        if (declared.isCollectionLikeType()) {
            return declared.getContentType();
        }
        return box != null
                ? types.constructType(box)
                : declared.findSuperType(Iterable.class).containedTypeOrUnknown(0);
    }

    List<?> toArrayList(Object seq) {
        return new ArrayList<>(elements.apply(seq).toList());
    }

    private static Seq<Object> withoutNull(List<?> list) {
        int index = list.indexOf(null);
        if (index >= 0) {
            throw new IllegalArgumentException(
                    "a sequence of numbers or pairs must not hold null, but does at " + index);
        }
        return Seq.from(list);
    }
}
