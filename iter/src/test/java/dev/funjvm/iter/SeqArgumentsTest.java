package dev.funjvm.iter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.funjvm.mo.Option;
import java.io.Reader;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.TypeVariable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Sweeps every method, so that a new one cannot forget its checks. */
class SeqArgumentsTest {
    private static final Seq<Object> UNTOUCHABLE = Seq.generate(() -> {
        throw new AssertionError("the source was run");
    });

    private static final Map<Class<?>, Object> VALID = Map.ofEntries(
            Map.entry(int.class, 1),
            Map.entry(long.class, 1L),
            Map.entry(Object.class, "a"),
            Map.entry(Object[].class, new Object[0]),
            Map.entry(CharSequence.class, "a"),
            Map.entry(Class.class, Exception.class),
            Map.entry(Exception.class, new Exception()),
            Map.entry(List.class, List.of()),
            Map.entry(Option.class, Option.none()),
            Map.entry(Path.class, Path.of("a")),
            Map.entry(Charset.class, UTF_8),
            Map.entry(Reader.class, Reader.nullReader()));

    @Test
    void everyBadArgumentIsRefusedAtTheCallByName() {
        List<String> accepted = new ArrayList<>();
        for (Method method : Seq.class.getDeclaredMethods()) {
            for (int i = 0; Modifier.isPublic(method.getModifiers()) && i < method.getParameterCount(); i++) {
                if (!isElement(method, i) && !refuses(method, i)) {
                    accepted.add(method + ", argument " + i);
                }
            }
        }
        assertThat(accepted).isEmpty();
    }

    @Test
    void aCallbackThatMustAnswerCannotGiveNull() {
        List<Seq<?>> broken = List.of(
                Seq.of(1).filterMap(n -> null),
                Seq.of(1).flatMapIndexed((i, n) -> null),
                Seq.unfold(1, n -> null),
                Seq.defer(() -> null),
                Seq.failing(new Exception()).recover(e -> null));
        assertThat(broken)
                .allSatisfy(seq ->
                        assertThatNullPointerException().isThrownBy(seq::count).withMessageEndingWith(" null"));
    }

    private static boolean isElement(Method method, int position) {
        return method.getGenericParameterTypes()[position] instanceof TypeVariable<?>
                && method.getParameterTypes()[position] == Object.class;
    }

    private static boolean refuses(Method method, int position) {
        Object[] arguments = Arrays.stream(method.getParameterTypes())
                .map(SeqArgumentsTest::valid)
                .toArray();
        boolean number = method.getParameterTypes()[position].isPrimitive();
        arguments[position] = number ? -1 : null;
        Throwable thrown = catchThrowable(() -> method.invoke(UNTOUCHABLE, arguments));
        return thrown instanceof InvocationTargetException
                && String.valueOf(thrown.getCause().getMessage())
                        .matches(number ? "\\w+ must be .*, but is -1" : "\\w+ is null");
    }

    private static Object valid(Class<?> type) {
        return VALID.containsKey(type)
                ? VALID.get(type)
                : Proxy.newProxyInstance(
                        Seq.class.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                            throw new AssertionError("an argument was used before all were checked");
                        });
    }
}
