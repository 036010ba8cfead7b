package dev.funjvm.mo.jackson;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.DeserializationProblemHandler;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.TypeIdResolver;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.type.MapType;
import tools.jackson.databind.type.TypeFactory;

/** Reads the returned collections whose classes, named in JSON by default typing, Jackson cannot make by itself. */
final class StoredCollections implements Handlers {
    /** The lists of release 0.1.0, whose classes are present only beside that release of their library. */
    private static final Set<String> RETIRED_LISTS =
            Set.of("dev.funjvm.iter.internal.kernel.FrozenList", "dev.funjvm.lo.internal.ResultList");

    private static final Class<?> COPIES = Collections.nCopies(1, "").getClass();
    private static final Class<?> SORTED_MAP =
            Collections.unmodifiableNavigableMap(new TreeMap<>()).getClass();

    @Override
    public boolean covers(Class<?> type) {
        return type == SORTED_MAP || type == COPIES || RETIRED_LISTS.contains(type.getName());
    }

    @Override
    public JavaType withContent(JavaType type, TypeFactory types) {
        return type;
    }

    @Override
    public @Nullable ValueSerializer<?> serializer(
            JavaType type,
            TypeFactory types,
            @Nullable TypeSerializer typeIds,
            @Nullable ValueSerializer<Object> content) {
        return null;
    }

    @Override
    public ValueDeserializer<?> deserializer(
            JavaType type,
            TypeFactory types,
            @Nullable TypeDeserializer typeIds,
            @Nullable ValueDeserializer<?> content) {
        return type instanceof MapType map
                ? ConvertingDeserializer.fromMap(map, types, StoredCollections::sortedIfInOrder)
                : ConvertingDeserializer.fromList(
                        type,
                        type.getContentType(),
                        types,
                        Collections::unmodifiableList,
                        list -> new ArrayList<>((List<?>) list));
    }

    /** JSON holds no comparator, so a map in another order than its keys' own keeps it as a plain map. */
    private static Map<?, ?> sortedIfInOrder(Map<?, ?> map) {
        if (map.keySet().stream().allMatch(Comparable.class::isInstance)) {
            NavigableMap<?, ?> sorted = new TreeMap<>(map);
            if (List.copyOf(sorted.keySet()).equals(List.copyOf(map.keySet()))) {
                return Collections.unmodifiableNavigableMap(sorted);
            }
        }
        return Collections.unmodifiableMap(map);
    }

    static final class RetiredLists extends DeserializationProblemHandler {
        @Override
        public @Nullable JavaType handleUnknownTypeId(
                DeserializationContext context, JavaType base, String id, TypeIdResolver resolver, String message) {
            Class<?> list = Collections.unmodifiableList(new ArrayList<>()).getClass();
            return RETIRED_LISTS.contains(id) && base.isTypeOrSuperTypeOf(list)
                    ? context.constructSpecializedType(base, list)
                    : null;
        }
    }
}
