package dev.funjvm.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.TypeToken;
import dev.funjvm.iter.Seq;
import dev.funjvm.iter.Walk;
import dev.funjvm.mo.Unchecked;
import dev.funjvm.mo.effect.Promise;
import dev.funjvm.mo.effect.Task;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Calls every public Java function whose result has a list, a set or a map in it, and looks at their classes. */
class ReturnedCollectionsTest {
    /**
     * Unmodifiable, open to {@code contains(null)}, and read back by Jackson's default typing and by Kryo. Those of
     * {@code List.of}, {@code nCopies} and {@code subList} are not.
     */
    private static final Set<String> PORTABLE = Seq.<Object>of(
                    Collections.emptyList(),
                    Collections.unmodifiableList(new ArrayList<>()),
                    Collections.unmodifiableList(Arrays.asList(1, 2)),
                    Collections.unmodifiableSet(new LinkedHashSet<>()),
                    Collections.unmodifiableMap(new LinkedHashMap<>()),
                    Collections.unmodifiableNavigableMap(new TreeMap<>()))
            .map(ReturnedCollectionsTest::kindOf)
            .toSet();

    private static final List<Integer> SIZES = List.of(0, 1, 3);

    static List<Method> functions() {
        return Seq.from(Library.all())
                .flatMap(Unchecked.function(Library::classesOfExportedPackages))
                .filter(type ->
                        Modifier.isPublic(type.getModifiers()) && !type.isAnnotationPresent(kotlin.Metadata.class))
                .flatMap(type -> List.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                .filter(method -> !Modifier.isAbstract(method.getModifiers()))
                .filter(method -> mentionsCollection(method.getGenericReturnType()))
                .sortedBy(Method::toGenericString)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("functions")
    void everyCollectionIsOfAKindThatSerializersKnow(Method function) throws Exception {
        Set<String> kinds = new LinkedHashSet<>();
        List<Throwable> refusals = new ArrayList<>();
        for (int size : SIZES) {
            for (boolean succeed : List.of(true, false)) {
                try {
                    Walk.depthFirst(new MadeUp(size, succeed).resultOf(function), ReturnedCollectionsTest::contentsOf)
                            .filter(part -> part instanceof Collection || part instanceof Map)
                            .map(ReturnedCollectionsTest::kindOf)
                            .into(kinds);
                } catch (InvocationTargetException refused) {
                    refusals.add(refused.getCause());
                }
            }
        }
        assertThat(kinds)
                .as("%s, which refused %s", function, refusals)
                .isNotEmpty()
                .isSubsetOf(PORTABLE);
    }

    private static boolean mentionsCollection(Type type) {
        if (!(type instanceof ParameterizedType generic)) {
            return false;
        }
        Class<?> raw = TypeToken.of(type).getRawType();
        return Collection.class.isAssignableFrom(raw)
                || Map.class.isAssignableFrom(raw)
                || Seq.of(generic.getActualTypeArguments()).any(ReturnedCollectionsTest::mentionsCollection);
    }

    private static Iterable<?> contentsOf(Object value) {
        if (value instanceof Iterable<?> elements) {
            return Seq.from(elements).take(10).filterNotNull();
        }
        if (value instanceof Map<?, ?> map) {
            return map.values();
        }
        if (value instanceof Collector<?, ?, ?> collector) {
            return List.of(collectNothing(collector));
        }
        if (value instanceof Promise<?> promise) {
            return List.of(promise.join());
        }
        if (value instanceof Task<?> task) {
            return List.of(task.start());
        }
        return value instanceof Record
                ? Seq.of(value.getClass().getRecordComponents())
                        .map(Unchecked.function(
                                component -> component.getAccessor().invoke(value)))
                        .filterNotNull()
                : List.of();
    }

    private static <T> Object collectNothing(Collector<T, ?, ?> collector) {
        return Seq.<T>empty().collect(collector);
    }

    /** Names a collection's class and that of the one behind it, which serialization is the one way to see. */
    private static String kindOf(Object collection) {
        List<Class<?>> layers = new ArrayList<>();
        try (ObjectOutputStream out = new ObjectOutputStream(OutputStream.nullOutputStream()) {
            {
                enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object part) {
                layers.add(part.getClass());
                return layers.size() == 1 ? part : null;
            }
        }) {
            out.writeObject(collection);
        } catch (IOException notSerializable) {
            return notSerializable.toString();
        }
        return collection.getClass().getName()
                + (layers.size() > 1 ? " over " + layers.get(1).getName() : "");
    }
}
