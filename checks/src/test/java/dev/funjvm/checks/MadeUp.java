package dev.funjvm.checks;

import com.google.common.reflect.TypeToken;
import dev.funjvm.iter.Cursor;
import dev.funjvm.iter.DoubleSeq;
import dev.funjvm.iter.IntSeq;
import dev.funjvm.iter.LongSeq;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.Seq2;
import dev.funjvm.lo.concurrent.AlarmClock;
import dev.funjvm.lo.concurrent.Channel;
import dev.funjvm.lo.concurrent.ManualClock;
import dev.funjvm.lo.concurrent.Receiver;
import dev.funjvm.mo.Either;
import dev.funjvm.mo.Option;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.ValidationScope;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.Task;
import dev.funjvm.mo.effect.Threads;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** Calls a function with arguments that are made up from their types. A type variable stands for a number. */
final class MadeUp {
    private final int size;
    private final boolean succeed;
    private final AtomicInteger next = new AtomicInteger();
    private final Map<Class<?>, Function<Type, Object>> makers;

    /** Each container has {@code size} elements. Unless they {@code succeed}, tests say no and elements repeat. */
    MadeUp(int size, boolean succeed) {
        this.size = size;
        this.succeed = succeed;
        int argument = succeed ? 2 : size;
        this.makers = Map.ofEntries(
                maker(boolean.class, type -> succeed),
                maker(Boolean.class, type -> succeed),
                maker(int.class, type -> argument),
                maker(long.class, type -> (long) argument),
                maker(double.class, type -> (double) argument),
                maker(String.class, type -> "go ".repeat(size)),
                maker(CharSequence.class, type -> "go ".repeat(size)),
                maker(Class.class, type -> Integer.class),
                maker(Duration.class, type -> Duration.ofMinutes(1)),
                maker(AlarmClock.class, type -> new ManualClock()),
                maker(Executor.class, type -> Threads.executor()),
                maker(RandomGenerator.class, type -> new Random(1)),
                maker(Option.class, type -> succeed ? Option.some(content(type, 0)) : Option.none()),
                maker(Result.class, type -> succeed ? Result.ok(content(type, 0)) : Result.err(new Exception())),
                maker(Either.class, type -> succeed ? Either.right(content(type, 1)) : Either.left(content(type, 0))),
                maker(Promise.class, type -> Promise.ok(content(type, 0))),
                maker(Task.class, type -> Task.of(() -> content(type, 0))),
                maker(Iterable.class, type -> elements(type).toList()),
                maker(List.class, type -> elements(type).toList()),
                maker(Seq.class, this::elements),
                maker(Cursor.class, type -> elements(type).pull()),
                maker(Map.class, type -> pairs(type).toMap((first, last) -> last)),
                maker(Seq2.class, this::pairs),
                maker(IntSeq.class, type -> IntSeq.range(0, size)),
                maker(LongSeq.class, type -> LongSeq.range(0, size)),
                maker(DoubleSeq.class, type -> DoubleSeq.range(0, size)),
                maker(Channel.class, this::closedChannel),
                maker(Receiver.class, this::closedChannel));
    }

    private static Map.Entry<Class<?>, Function<Type, Object>> maker(Class<?> type, Function<Type, Object> make) {
        return Map.entry(type, make);
    }

    Object resultOf(Method function) throws ReflectiveOperationException {
        boolean isStatic = Modifier.isStatic(function.getModifiers());
        Object receiver = isStatic ? null : value(function.getDeclaringClass());
        return function.invoke(receiver, values(Seq.of(function.getGenericParameterTypes())));
    }

    private Object[] values(Seq<Type> types) {
        return types.map(this::value).toList().toArray();
    }

    private Object value(Type declared) {
        Type type = declared instanceof WildcardType any ? any.getUpperBounds()[0] : declared;
        Class<?> raw = rawOf(type);
        if (raw.isAssignableFrom(Integer.class)) {
            return succeed ? next.getAndIncrement() : 0;
        }
        if (makers.containsKey(raw)) {
            return makers.get(raw).apply(type);
        }
        if (raw.isEnum()) {
            return raw.getEnumConstants()[0];
        }
        if (raw.isArray()) {
            return Array.newInstance(raw.getComponentType(), 0);
        }
        if (raw.isRecord()) {
            Object[] components = values(
                    Seq.of(raw.getRecordComponents()).map(component -> argumentFor(type, component.getGenericType())));
            return Result.of(() -> raw.getConstructors()[0].newInstance(components))
                    .orElseThrow();
        }
        if (raw.isInterface() && !raw.isSealed()) {
            return callback(type);
        }
        throw new AssertionError("MadeUp needs a maker for " + declared);
    }

    private Object callback(Type type) {
        Class<?>[] interfaces = {rawOf(type)};
        return Proxy.newProxyInstance(getClass().getClassLoader(), interfaces, (proxy, method, arguments) -> {
            if (arguments != null && arguments[0] instanceof ValidationScope<?> scope) {
                verify(scope);
            }
            Type result = method.getGenericReturnType();
            return result == void.class ? null : value(argumentFor(type, result));
        });
    }

    @SuppressWarnings("unchecked") // A type variable stands for a number.
    private void verify(ValidationScope<?> scope) {
        ((ValidationScope<Integer>) scope).verify(succeed, () -> 0);
    }

    private static Class<?> rawOf(Type type) {
        return TypeToken.of(type).getRawType();
    }

    private static Type argumentFor(Type owner, Type variable) {
        int position = List.of(rawOf(owner).getTypeParameters()).indexOf(variable);
        return position >= 0 && owner instanceof ParameterizedType generic
                ? generic.getActualTypeArguments()[position]
                : variable;
    }

    private Object content(Type container, int position) {
        return value(argumentFor(container, rawOf(container).getTypeParameters()[position]));
    }

    private Seq<Object> elements(Type container) {
        return Seq.from(Seq.generate(() -> content(container, 0)).take(size).toList());
    }

    private Seq2<Object, Object> pairs(Type container) {
        return Seq2.from(elements(container)
                .map(key -> Tuple2.of(key, content(container, 1)))
                .toList());
    }

    private Channel<Object> closedChannel(Type type) {
        Channel<Object> channel = Channel.unbounded();
        elements(type).forEach(Unchecked.consumer(channel::send));
        channel.close();
        return channel;
    }
}
