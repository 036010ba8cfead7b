package dev.funjvm.mo.jackson;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.type.CollectionLikeType;
import tools.jackson.databind.type.TypeFactory;

/** The handlers of sequences. It is loaded only where the application has {@code iter}. */
final class SeqHandlers implements Handlers {
    @Override
    public boolean covers(Class<?> type) {
        return SeqKind.of(type).isSome();
    }

    @Override
    public JavaType withContent(JavaType type, TypeFactory types) {
        return type.isCollectionLikeType()
                ? type
                : CollectionLikeType.upgradeFrom(type, kindOf(type).elementTypeIn(type, types));
    }

    @Override
    public ValueSerializer<?> serializer(
            JavaType type,
            TypeFactory types,
            @Nullable TypeSerializer typeIds,
            @Nullable ValueSerializer<Object> content) {
        SeqKind kind = kindOf(type);
        return new SeqSerializer(kind, kind.elementTypeIn(type, types));
    }

    @Override
    public ValueDeserializer<?> deserializer(
            JavaType type,
            TypeFactory types,
            @Nullable TypeDeserializer typeIds,
            @Nullable ValueDeserializer<?> content) {
        SeqKind kind = kindOf(type);
        return ConvertingDeserializer.fromList(
                type, kind.elementTypeIn(type, types), types, kind.fromList(), kind::toArrayList);
    }

    private static SeqKind kindOf(JavaType type) {
        return SeqKind.of(type.getRawClass()).orElseThrow();
    }
}
