package dev.funjvm.lo.rules;

import dev.funjvm.iter.Seq;
import dev.funjvm.lo.Lists;
import dev.funjvm.mo.Result;
import dev.funjvm.mo.Tuple2;
import dev.funjvm.mo.Tuple3;
import dev.funjvm.mo.Tuple4;
import dev.funjvm.mo.Tuple5;
import java.io.File;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.net.URI;
import java.net.URL;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A public function of {@code dev.funjvm.lo} that takes elements. They are found by reflection, overloads and all. */
record Helper(Method method) {
    static List<Helper> all() {
        return Seq.from(functions())
                .map(Helper::new)
                .filter(helper -> !helper.inputs().isEmpty())
                .toList();
    }

    /** Every public static method of the package. */
    static List<Method> functions() {
        URL known = Lists.class.getResource("Lists.class");
        return Seq.of(new File(URI.create(known.toString())).getParentFile().list())
                .filter(name -> name.matches("\\w+\\.class"))
                .mapCatching(name -> Class.forName(Lists.class.getPackageName() + "." + name.replace(".class", "")))
                .map(Result::orElseThrow)
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .flatMap(type -> Arrays.asList(type.getMethods()))
                .filter(method -> Modifier.isStatic(method.getModifiers()))
                .sortedBy(Method::toString)
                .toList();
    }

    String name() {
        return method.getDeclaringClass().getSimpleName() + "." + method.getName();
    }

    /** The positions of the parameters that hold elements. */
    List<Integer> inputs() {
        return positions(type -> Iterable.class.isAssignableFrom(type) || type == Map.class);
    }

    List<Integer> callbacks() {
        return positions(Helper::isCallback);
    }

    /** Tells whether any iterable will do there, and not only a list or a map. */
    boolean takesAnyIterable(int position) {
        return method.getParameterTypes()[position] == Iterable.class;
    }

    /** Wraps {@code token} as an element of the input at {@code position}: itself, or a list, map or tuple of it. */
    Object element(int position, Token token) {
        Class<?> type = typeArgument(method.getGenericParameterTypes()[position], 0);
        return Map.<Class<?>, Object>of(
                        Iterable.class, Collections.singletonList(token),
                        Tuple2.class, Tuple2.of(token, token),
                        Tuple3.class, Tuple3.of(token, token, token),
                        Tuple4.class, Tuple4.of(token, token, token, token),
                        Tuple5.class, Tuple5.of(token, token, token, token, token),
                        Map.class, Collections.singletonMap(token, token))
                .getOrDefault(type, token);
    }

    static boolean isCallback(Class<?> type) {
        return type.isInterface()
                && !Iterable.class.isAssignableFrom(type)
                && type != Map.class
                && type != RandomGenerator.class;
    }

    /** Returns the class of a type argument; a negative index counts from the last. A type variable gives Token. */
    static Class<?> typeArgument(Type generic, int index) {
        Type[] arguments = ((ParameterizedType) generic).getActualTypeArguments();
        Type argument = arguments[Math.floorMod(index, arguments.length)];
        Type bound = argument instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : argument;
        return bound instanceof ParameterizedType type ? (Class<?>) type.getRawType() : Token.class;
    }

    private List<Integer> positions(Predicate<Class<?>> wanted) {
        return IntStream.range(0, method.getParameterCount())
                .filter(i -> wanted.test(method.getParameterTypes()[i]))
                .boxed()
                .toList();
    }

    @Override
    public String toString() {
        return Seq.of(method.getParameterTypes()).map(Class::getSimpleName).joinToString(", ", name() + "(", ")");
    }
}
