package dev.funjvm.lo.rules;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Lists;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Tuple2;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/** One call of a helper, with arguments made from its parameters' types. A test replaces those that it cares about. */
final class Call {
    private static final Token FOR_NULL = Token.of(2);

    private final Helper helper;
    private final Object[] arguments;
    private Predicate<Token> passes = token -> token.intValue() == 1;
    private BiConsumer<Integer, List<Object>> observer = (position, given) -> {};

    /** Every input holds {@code tokens}, and the numbers are small and rising. */
    Call(Helper helper, List<Token> tokens) {
        this.helper = helper;
        this.arguments =
                Lists.times(helper.method().getParameterCount(), this::argument).toArray();
        helper.inputs().forEach(position -> input(position, tokens));
    }

    /** Passes a list or a map of the caller's own, made of {@code tokens}. */
    Call input(int position, List<Token> tokens) {
        if (helper.method().getParameterTypes()[position] == Map.class) {
            Map<Token, Token> map = new LinkedHashMap<>();
            tokens.forEach(token -> map.put(token, token));
            return set(position, map);
        }
        return set(position, new ArrayList<>(elements(position, tokens).toList()));
    }

    Seq<Object> elements(int position, Iterable<Token> tokens) {
        return Seq.from(tokens).map(token -> helper.element(position, token));
    }

    Call set(int position, Object argument) {
        arguments[position] = argument;
        return this;
    }

    Object get(int position) {
        return arguments[position];
    }

    /** Decides what the predicates answer. */
    Call passing(Predicate<Token> passes) {
        this.passes = passes;
        return this;
    }

    /** Shows {@code observer} the position of each callback that is called, and what it is given. */
    Call observedBy(BiConsumer<Integer, List<Object>> observer) {
        this.observer = observer;
        return this;
    }

    /** Returns the result, or the list that was changed in place, or the exception. */
    Object outcome() {
        try {
            Object result = helper.method().invoke(null, arguments);
            return helper.method().getReturnType() == void.class ? arguments[0] : result;
        } catch (InvocationTargetException e) {
            return e.getCause();
        } catch (IllegalAccessException e) {
            throw new LinkageError(helper.toString(), e);
        }
    }

    private Object argument(int position) {
        Class<?> type = helper.method().getParameterTypes()[position];
        if (Helper.isCallback(type)) {
            return Proxy.newProxyInstance(
                    Call.class.getClassLoader(), new Class<?>[] {type}, (proxy, method, given) -> {
                        observer.accept(position, Arrays.asList(given));
                        return answer(method, helper.method().getGenericParameterTypes()[position], given);
                    });
        }
        return Map.<Class<?>, Object>ofEntries(
                        Map.entry(int.class, position + 1),
                        Map.entry(int[].class, new int[] {-1}),
                        Map.entry(Class.class, Token.class),
                        Map.entry(RandomGenerator.class, new SplittableRandom(1)))
                .getOrDefault(type, Token.of(1));
    }

    /** A callback answers with the last token that it is given, in whatever form its type asks for. */
    private Object answer(Method method, Type callback, Object[] given) {
        Token token = Seq.of(given).filterIsInstance(Token.class).lastOr(FOR_NULL);
        if (method.getReturnType() == boolean.class) {
            return passes.test(token);
        } else if (method.getReturnType() == int.class) {
            return ((Token) Objects.requireNonNullElse(given[0], FOR_NULL))
                    .compareTo((Token) Objects.requireNonNullElse(given[1], FOR_NULL));
        } else if (method.getReturnType() == long.class) {
            return (long) Integer.signum(token.intValue());
        } else if (method.getReturnType() == double.class) {
            return token.doubleValue();
        }
        return Map.<Class<?>, Object>of(
                        Option.class, Option.some(token).filter(passes),
                        Iterable.class, Collections.singletonList(token),
                        Tuple2.class, Tuple2.of(token, token))
                .getOrDefault(Helper.typeArgument(callback, -1), token);
    }
}
