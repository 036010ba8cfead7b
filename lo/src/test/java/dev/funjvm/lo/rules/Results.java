package dev.funjvm.lo.rules;

import dev.funjvm.iter.Seq;
import dev.funjvm.iter.Walk;
import dev.funjvm.lo.Lists;
import dev.funjvm.mo.Result;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Looks inside whatever a helper returns. */
final class Results {
    private Results() {}

    /** Returns {@code result}, and all that its collections, maps, options and tuples hold. */
    static Seq<Object> parts(Object result) {
        return Walk.depthFirst(result, part -> Lists.filterNotNull(children(part)));
    }

    /** Returns a text that is equal for equal results, order included. */
    @SuppressWarnings("unchecked") // Every helper is called on tokens.
    static String describe(Object result) {
        return result instanceof Predicate<?> test
                ? Lists.times(5, value -> ((Predicate<Token>) test).test(Token.of(value)))
                        .toString()
                : String.valueOf(result);
    }

    private static Iterable<?> children(Object part) {
        if (part instanceof Collection<?> collection) {
            return collection;
        } else if (part instanceof Map<?, ?> map) {
            return Lists.<Object>concat(map.keySet(), map.values());
        } else if (part instanceof Record) {
            return Seq.of(part.getClass().getRecordComponents())
                    .mapCatching(component -> component.getAccessor().invoke(part))
                    .map(Result::orElseThrow);
        }
        return List.of();
    }
}
