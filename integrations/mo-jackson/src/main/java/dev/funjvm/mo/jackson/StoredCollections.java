package dev.funjvm.mo.jackson;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.DeserializationProblemHandler;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.TypeIdResolver;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapType;

/** Reads the returned collections whose classes, named in JSON by default typing, Jackson cannot make by itself. */
final class StoredCollections extends Deserializers.Base {
    /** The lists of release 0.1.0, whose classes are present only beside that release of their library. */
    private static final Set<String> RETIRED_LISTS =
            Set.of("dev.funjvm.iter.internal.kernel.FrozenList", "dev.funjvm.lo.internal.ResultList");

    private static final Class<?> COPIES = Collections.nCopies(1, "").getClass();
    private static final Class<?> SORTED_MAP =
            Collections.unmodifiableNavigableMap(new TreeMap<>()).getClass();

    private StoredCollections() {}

    static void addTo(JacksonModule.SetupContext context) {
        context.addDeserializers(new StoredCollections());
        context.addHandler(new RetiredLists());
    }

    @Override
    public @Nullable ValueDeserializer<?> findCollectionDeserializer(
            CollectionType type,
            DeserializationConfig config,
            BeanDescription.Supplier description,
            @Nullable TypeDeserializer typeIds,
            @Nullable ValueDeserializer<?> content) {
        return isUnmakeableList(type.getRawClass())
                ? ConvertingDeserializer.fromList(
                        type, type.getContentType(), config.getTypeFactory(), Collections::unmodifiableList)
                : null;
    }

    @Override
    public @Nullable ValueDeserializer<?> findMapDeserializer(
            MapType type,
            DeserializationConfig config,
            BeanDescription.Supplier description,
            @Nullable KeyDeserializer keys,
            @Nullable TypeDeserializer typeIds,
            @Nullable ValueDeserializer<?> content) {
        return type.hasRawClass(SORTED_MAP)
                ? ConvertingDeserializer.fromMap(type, config.getTypeFactory(), StoredCollections::sortedIfInOrder)
                : null;
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
        return isUnmakeableList(type) || type == SORTED_MAP;
    }

    private static boolean isUnmakeableList(Class<?> type) {
        return type == COPIES || RETIRED_LISTS.contains(type.getName());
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

    private static final class RetiredLists extends DeserializationProblemHandler {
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
