package dev.funjvm.mo.jackson;

import dev.funjvm.iter.DoubleSeq;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.LongSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.Seq2;
import dev.funjvm.mo.Either;
import dev.funjvm.mo.Either3;
import dev.funjvm.mo.Either4;
import dev.funjvm.mo.Either5;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.Tuple2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.TypeFactory;

/**
 * A type that holds values, ours or the JDK's.
 *
 * @param position of the content among the type parameters; the others are {@code String}
 * @param key the property that the content is written under, or "" for none
 * @param only the one class of content that it takes, or {@code Object}
 */
record Container(Class<?> type, int position, String key, Class<?> only, Function<List<Object>, Object> make) {
    static final Container OPTIONAL =
            any(Optional.class, items -> items.stream().findFirst());
    static final Container LIST = any(List.class, ArrayList::new);

    static final List<Container> OURS = List.of(
            any(Option.class, items -> Option.fromList(items, 0)),
            wrapper(Result.class, 0, "result", Result::ok),
            wrapper(Either.class, 0, "left", Either::left),
            wrapper(Either.class, 1, "right", Either::right),
            wrapper(Either3.class, 1, "second", Either3::second),
            wrapper(Either4.class, 3, "fourth", Either4::fourth),
            wrapper(Either5.class, 2, "third", Either5::third),
            any(Seq.class, Seq::from),
            of(
                    Seq2.class,
                    Tuple2.class,
                    items -> Seq2.from(items.map(pair -> (Tuple2<?, ?>) pair).toList())),
            of(IntSeq.class, Integer.class, items -> items.mapToInt(Integer.class::cast)),
            of(LongSeq.class, Long.class, items -> items.mapToLong(Long.class::cast)),
            of(DoubleSeq.class, Double.class, items -> items.mapToDouble(Double.class::cast)));

    private static Container any(Class<?> type, Function<List<Object>, Object> make) {
        return new Container(type, 0, "", Object.class, make);
    }

    private static Container wrapper(Class<?> type, int position, String key, UnaryOperator<Object> make) {
        return new Container(type, position, key, Object.class, items -> make.apply(items.get(0)));
    }

    private static Container of(Class<?> type, Class<?> only, Function<Seq<Object>, Object> make) {
        return new Container(type, -1, "", only, items -> make.apply(Seq.from(items)));
    }

    boolean isWrapper() {
        return !key.isEmpty();
    }

    boolean holdsMany() {
        return !isWrapper() && type != Option.class && type != Optional.class;
    }

    Container counterpart() {
        return holdsMany() ? LIST : OPTIONAL;
    }

    JavaType holding(Class<?> content, TypeFactory types) {
        if (position < 0) {
            return types.constructType(type);
        }
        Class<?>[] parameters = new Class<?>[type.getTypeParameters().length];
        Arrays.fill(parameters, String.class);
        parameters[position] = content;
        return types.constructParametricType(type, parameters);
    }

    String around(String content) {
        if (holdsMany()) {
            return "[" + content + "]";
        }
        return isWrapper() ? "{'" + key + "':" + content + "}" : content;
    }

    /** What any container holds. Where the JDK has an empty {@code Optional}, a wrapper can only be null. */
    static Object contentOf(Object container) {
        if (container instanceof Optional<?> optional) {
            return optional.orElse(null);
        }
        if (container instanceof Option.None) {
            return null;
        }
        if (container instanceof Record wrapper) {
            return Result.of(() -> wrapper.getClass().getMethod("value").invoke(wrapper))
                    .orElseThrow();
        }
        return container == null
                ? null
                : SeqKind.of(container.getClass())
                        .<Object>map(kind -> kind.toArrayList(container))
                        .orElse(container);
    }

    @Override
    public String toString() {
        return (type.getSimpleName() + " " + key).strip();
    }
}
